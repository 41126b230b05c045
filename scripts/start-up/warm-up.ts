// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the usual commands in the fixture folder, then saves the code that V8 compiled on the way. Its argument is the
// folder that holds the executable's parts.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createLoader } from "./loader.js";

const PASSING = [
  ["--author", "acme", "--no-config", "valid"],
  ["--author", "acme", "--no-config", "valid/main.go"],
  ["--license", "MIT", "--author", "Acme", "released/spdx/a.go", "released/spdx/a.py"],
  ["--license", "MIT", "--author", "Acme", "released/spdx/a.go"],
  ["configured"],
  ["reuse"],
];

/** These may end with exit code 1. */
const FURTHER = [
  ["--author", "acme", "--no-config", "invalid"],
  ["--author", "acme", "--no-config", "--format", "full", "invalid"],
  ["--license", "MIT", "--author", "Acme", "--no-config", "--diff", "valid", "invalid"],
  ["--no-config", "--dependencies", "../package.json", "--allow", "MIT"],
];

/** A passing check that loads one of these has lost its quick start. */
const NOT_FOR_PASSING = ["generated.license-texts", "header.locate.locate", "rules.header.ownership"];

async function warmUp(folder: string): Promise<void> {
  const { load, require, scripts } = createLoader((name) => readFileSync(join(folder, name)));
  const run = async (args: readonly string[], highestExitCode: number): Promise<void> => {
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...args);
    const code = await new Promise<number>((resolve) => {
      process.exit = resolve as typeof process.exit;
      const program = scripts.get("boilersuite");
      if (program) program.runInThisContext()({}, require);
      else load("boilersuite");
    });
    if (code > highestExitCode) throw new Error(`boilersuite ${args.join(" ")} ended with exit code ${code}`);
  };
  const saved = new Set<string>();
  const saveNewCaches = (): void => {
    for (const [name, script] of scripts) {
      if (!saved.has(name)) writeFileSync(join(folder, `${name}.cache`), script.createCachedData());
      saved.add(name);
    }
  };
  for (const args of PASSING) {
    await run(args, 0);
    if (args[0] !== "reuse" && scripts.has("rules.reuse.reuse-rule")) throw new Error("a header check loaded REUSE");
  }
  const needless = NOT_FOR_PASSING.find((name) => scripts.has(name));
  if (needless) throw new Error(`a passing check loaded ${needless}`);
  // These caches are saved first, so that a passing check does not load code that only other runs use.
  saveNewCaches();
  for (const args of FURTHER) await run(args, 1);
  saveNewCaches();
  process.exitCode = 0;
}

void warmUp(process.argv[2] ?? ".");
