// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs plain checks in the fixture folder, then saves the code that V8 compiled on the way. Its argument is the
// folder that holds the executable's parts.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createLoader } from "./loader.js";

const RUNS = [
  ["--author", "acme", "--no-config", "valid"],
  ["--author", "acme", "--no-config", "valid/main.go"],
  ["--license", "MIT", "--author", "Acme", "released/spdx/a.go", "released/spdx/a.py"],
  ["--license", "MIT", "--author", "Acme", "released/spdx/a.go"],
  ["configured"],
  ["reuse"],
];

async function warmUp(folder: string): Promise<void> {
  const { load, require, scripts } = createLoader((name) => readFileSync(join(folder, name)));
  let ended: (code: number) => void = () => {};
  process.exit = ((code: number) => ended(code)) as typeof process.exit;
  for (const args of RUNS) {
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...args);
    const code = await new Promise((resolve) => {
      ended = resolve;
      const program = scripts.get("boilersuite");
      if (program) program.runInThisContext()({}, require);
      else load("boilersuite");
    });
    if (scripts.has("license-texts") || (scripts.has("reuse") && args[0] !== "reuse"))
      throw new Error("a plain check loaded what it does not need");
    if (code !== 0) throw new Error(`boilersuite ${args.join(" ")} ended with exit code ${code}`);
  }
  for (const [name, script] of scripts) writeFileSync(join(folder, `${name}.cache`), script.createCachedData());
  process.exitCode = 0;
}

void warmUp(process.argv[2] ?? ".");
