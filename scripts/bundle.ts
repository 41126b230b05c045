// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { inProject, MANIFEST, ROOT } from "./project.js";

/** What goes into the executable. */
export interface Bundle {
  readonly launcher: string;
  readonly warmUp: string;
  /** By name, each a function of `module` and `require`. */
  readonly parts: ReadonlyMap<string, string>;
  /** The files that they were made from. */
  readonly inputs: readonly string[];
}

/** The arguments are parsed in every run, so mri stays in the program. */
const LIBRARIES = Object.keys(MANIFEST.dependencies).filter((name) => name !== "mri");
/**
 * Our own files that a plain check does without. Each takes its own copy of what it imports, which is safe because
 * only plain data and errors pass between it and the program. The error class is a part so that all share it.
 */
const OWN_PARTS: Readonly<Record<string, string>> = {
  errors: "src/errors",
  "license-index": "src/generated/license-index",
  "license-texts": "src/generated/license-texts",
  words: "src/generated/words",
  recognise: "src/licenses/recognise",
  worker: "src/generated/worker",
  git: "src/files/git/changed",
  "git-snapshot": "src/files/git/snapshot",
  "reuse-tags": "src/rules/reuse/tagging",
  reuse: "src/rules/reuse/reuse-rule",
  "set-up": "src/cli/adopt-commands",
  sbom: "src/cli/write-sbom",
  "look-up": "src/cli/print-commands",
  "license-file": "src/rules/license-file/license-file-rule",
  dependencies: "src/rules/dependencies/dependency-rule",
  packages: "src/rules/dependencies/project-sources",
  "third-party": "src/rules/third-party/third-party-rule",
};

const otherParts: Plugin = {
  name: "other-parts",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, importer, resolveDir }) => {
      const own = Object.keys(OWN_PARTS).find((name) => inProject(`${OWN_PARTS[name]}.js`) === join(resolveDir, path));
      const name = own ?? (LIBRARIES.includes(path) && !importer.endsWith("<stdin>") ? path : undefined);
      return name === undefined ? undefined : { path: name, external: true };
    }),
};

async function script(entry: string, inputs: string[]): Promise<string> {
  const source = LIBRARIES.includes(entry)
    ? { stdin: { contents: `module.exports = require("${entry}");`, resolveDir: ROOT } }
    : { entryPoints: [entry] };
  const { outputFiles, metafile } = await build({
    ...source,
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node24",
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    supported: { "dynamic-import": false },
    legalComments: "none",
    plugins: [otherParts],
    metafile: true,
    write: false,
  });
  inputs.push(...Object.keys(metafile.inputs));
  // Only regular expressions still hold other characters than ASCII, and there an escape means the same.
  return (outputFiles[0]?.text ?? "").replace(
    /[^\0-\x7f]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export async function bundle(): Promise<Bundle> {
  const inputs: string[] = [];
  const entries = [
    ["boilersuite", "src/main.ts"],
    ...Object.entries(OWN_PARTS).map(([name, path]) => [name, `${path}.ts`]),
    ...LIBRARIES.map((name) => [name, name]),
  ];
  const parts = new Map<string, string>();
  for (const [name = "", entry = ""] of entries)
    parts.set(name, `(function (module, require) {${await script(entry, inputs)}\n})`);
  return {
    launcher: await script("scripts/start-up/launcher.ts", []),
    warmUp: await script("scripts/start-up/warm-up.ts", []),
    parts,
    inputs,
  };
}
