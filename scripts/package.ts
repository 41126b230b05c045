// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Builds the npm package in dist.
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { inlineAssets } from "./inline.js";
import { execute, inProject, ROOT, script } from "./project.js";

await script(async () => {
  await inlineAssets();
  rmSync(inProject("dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: { boilersuite: "src/main.ts", index: "src/index.ts" },
    outdir: "dist",
    chunkNames: "parts/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    target: "node20",
    format: "esm",
    // Node has had process.getBuiltinModule only since 20.16.
    define: { "process.getBuiltinModule": "builtInModule" },
    banner: {
      js: 'import { createRequire } from "node:module";\nconst builtInModule = createRequire(import.meta.url);',
    },
  });
  const command = inProject("dist/boilersuite.js");
  writeFileSync(command, `#!/usr/bin/env node\n${readFileSync(command, "utf8")}`);
  chmodSync(command, 0o755);

  const options =
    "--ignoreConfig --declaration --emitDeclarationOnly --strict --skipLibCheck --module nodenext --target es2023 --types node";
  execute(process.execPath, [
    "node_modules/typescript/bin/tsc",
    ...options.split(" "),
    "--outDir",
    "dist/types",
    "src/index.ts",
  ]);
});
