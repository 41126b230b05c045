// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join, relative } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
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
 * Our own modules that a passing check does without, although its code imports them. Each is loaded when one of its
 * exports is first used. A module that is imported with `import()` needs no entry here.
 */
const LOADED_ON_USE = [
  "files/access-lists",
  "files/encode",
  "files/git/changed",
  "files/git/snapshot",
  "files/write-many",
  "files/write",
  "formats/toml",
  "generated/license-texts",
  "generated/rare-words",
  "generated/words",
  "generated/worker",
  "header/diagnose-mismatch",
  "header/edit/plan-removal",
  "header/locate/legal-mentions",
  "header/locate/license-traits",
  "header/locate/locate",
  "header/year-lines",
  "licenses/catalog",
  "licenses/exceptions",
  "licenses/notices",
  "licenses/recognise",
  "other-tools-names",
  "report/causes-report",
  "rule-docs",
  "rules/header/default-holder",
  "rules/header/diagnose",
  "rules/header/engine-comment",
  "rules/header/holders",
  "rules/header/notebook",
  "rules/header/ownership",
  "rules/header/plan-edit",
  "rules/header/to-rule-result",
  "rules/header/verify-edit",
  "rules/reuse/tagging",
  "run/baseline-file",
  "run/in-memory",
];

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node24",
  legalComments: "none",
  metafile: true,
  write: false,
} as const satisfies BuildOptions;

/** `cli/help` for src/cli/help.ts, and for an import of that file. */
const moduleAt = (path: string): string =>
  relative(inProject("src"), path)
    .replaceAll("\\", "/")
    .replace(/\.[jt]s$/, "");
const partNameOf = (module: string): string => module.replaceAll("/", ".");

/** Leaves the libraries and `modules` out of the code that imports them. The loader supplies them. */
const leaveToLoader = (modules: readonly string[]): Plugin => ({
  name: "leave-to-loader",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./, namespace: "file" }, ({ path, importer, resolveDir, kind }) => {
      if (LIBRARIES.includes(path)) return importer.endsWith("<stdin>") ? undefined : { path, external: true };
      const module = moduleAt(join(resolveDir, path));
      const isLeft = (kind === "dynamic-import" ? modules : LOADED_ON_USE).includes(module);
      return isLeft ? { path: partNameOf(module), external: true } : undefined;
    }),
});

/**
 * The entry point of a part. esbuild puts the modules that the same entry points need into one file. Each entry point
 * therefore also imports all that the program starts with, so that this stays one file and loads quickly.
 */
const partEntries: Plugin = {
  name: "part-entries",
  setup: (bundler) => {
    bundler.onResolve({ filter: /^part:/ }, ({ path }) => ({ path: path.slice("part:".length), namespace: "part" }));
    bundler.onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
      contents: `import "./cli/run.js"; export * from "./${path}.js";`,
      resolveDir: inProject("src"),
    }));
  },
};

/**
 * Rewrites the `export { a, b as c }` that ends a part, and each `import fs from "node:fs"`. esbuild would define a
 * getter for every name in them, which takes 4 ms at each start.
 */
function withoutGetters(code: string): string {
  const asObject = (names: string): string => `module.exports = {${names.replace(/(\S+) as (\w+)/g, "$2: $1")}};`;
  return code
    .replace(/^export \{([^}]*)\};\n$(?![\s\S])/m, (_, names: string) => asObject(names))
    .replace(/^import (\w+) from ("node:\w+");$/gm, "const $1 = require($2);");
}

/** The code as a CommonJS script in ASCII. */
async function asScript(code: string): Promise<string> {
  const script = await transform(code, {
    format: "cjs",
    target: COMMON.target,
    minifyWhitespace: true,
    minifySyntax: true,
    supported: { "dynamic-import": false },
  });
  // Only regular expressions still hold other characters than ASCII, and there an escape means the same.
  return script.code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** One script with all that it imports, except the libraries. */
async function wholeScript(source: BuildOptions, inputs: string[] = []): Promise<string> {
  const { outputFiles, metafile } = await build({ ...source, ...COMMON, format: "cjs", plugins: [leaveToLoader([])] });
  inputs.push(...Object.keys(metafile.inputs));
  return asScript(outputFiles[0]?.text ?? "");
}

async function dynamicallyImported(): Promise<string[]> {
  const { metafile } = await build({ ...COMMON, entryPoints: ["src/main.ts"], external: LIBRARIES });
  return Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .flatMap(({ kind, external, path }) => (kind === "dynamic-import" && !external ? moduleAt(inProject(path)) : []));
}

/** The program's own code. No module is in it twice: what several parts need is in a part of its own. */
async function ownParts(inputs: string[]): Promise<(readonly [name: string, code: string])[]> {
  const modules = [...new Set([...LOADED_ON_USE, ...(await dynamicallyImported())])];
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: [
      { in: "src/main.ts", out: "boilersuite" },
      ...modules.map((module) => ({ in: `part:${module}`, out: partNameOf(module) })),
    ],
    format: "esm",
    splitting: true,
    outdir: ROOT,
    chunkNames: "shared-[hash]",
    plugins: [partEntries, leaveToLoader(modules)],
  });
  inputs.push(...Object.keys(metafile.inputs));
  return Promise.all(
    outputFiles.map(
      async ({ path, text }) =>
        [relative(ROOT, path).replace(/\.js$/, ""), await asScript(withoutGetters(text))] as const,
    ),
  );
}

export async function bundle(): Promise<Bundle> {
  const inputs: string[] = [];
  const scripts = await ownParts(inputs);
  for (const name of LIBRARIES) {
    const stdin = { contents: `module.exports = require("${name}");`, resolveDir: ROOT };
    scripts.push([name, await wholeScript({ stdin }, inputs)]);
  }
  return {
    launcher: await wholeScript({ entryPoints: ["scripts/start-up/launcher.ts"] }),
    warmUp: await wholeScript({ entryPoints: ["scripts/start-up/warm-up.ts"] }),
    parts: new Map(scripts.map(([name, code]) => [name, `(function (module, require) {${code}\n})`])),
    inputs,
  };
}
