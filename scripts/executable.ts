// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Bundle } from "./bundle.js";
import { execute, inProject, requireProgram } from "./project.js";
import { emulatorFor } from "./release/emulators.js";
import { hostTarget, nodeOf, type Target } from "./runtimes.js";

/** A code cache holds hashes of its strings, so without this no two builds are the same. */
const FIXED_SEED = "--random-seed=1";
/**
 * A run makes much short-lived garbage. A small young generation holds it as fast as a large one, in far less memory.
 * Flags for V8's compilers gain nothing, and make it reject the code caches of Node's own modules.
 */
const RUNTIME_FLAGS = ["--max-semi-space-size=4"];

/** pkg takes another platform's runtime from its cache, and downloads nothing if it finds it there. */
function seedCache(home: string, target: Target): void {
  const { platform, arch, version } = target;
  const name = `node-v${version}-${platform === "macos" ? "darwin" : platform}-${arch}`;
  const cache = join(home, ".pkg-cache", "sea");
  const archive = join(cache, `${name}.${platform === "win" ? "zip" : "tar.gz"}`);
  const node = platform === "win" ? join(cache, `${name}.exe`) : join(cache, name, "bin", "node");
  mkdirSync(dirname(node), { recursive: true });
  copyFileSync(nodeOf(target), node);
  for (const marker of [archive, `${archive}.ok`, `${node}.ok`]) writeFileSync(marker, "");
  if (platform !== "linux") return;
  // Symbols are a seventh of the size. GNU strip leaves another processor's program as it is, and reports no error.
  if (target === hostTarget()) spawnSync("strip", [node]);
  else execute(requireProgram(`stripping the ${arch} runtime`, "llvm-strip"), [node]);
}

/** The one call to pkg. Its SEA entry point is not a documented interface, which is why pkg is pinned exactly. */
function runPkg(work: string, target: Target, options: object): void {
  const call = 'require("@yao-pkg/pkg/lib-es5/sea").default(process.argv[1], JSON.parse(process.argv[2]))';
  const node = nodeOf({ ...hostTarget(), version: target.version });
  const env = { ...process.env, NODE_OPTIONS: "", HOME: work, USERPROFILE: work, TMPDIR: work, TEMP: work, TMP: work };
  execute(node, ["-e", call, join(work, "boilersuite.cjs"), JSON.stringify(options)], { env });
}

export function buildExecutable({ launcher, warmUp, parts }: Bundle, target: Target, output: string): void {
  const work = inProject("_bin", ".work");
  rmSync(work, { recursive: true, force: true });
  seedCache(work, target);
  const assets = [...parts].flatMap(([name, code]) => [[name, code] as const, [`${name}.cache`, ""] as const]);
  for (const [name, content] of [...assets, ["boilersuite.cjs", launcher], ["warm-up.cjs", warmUp]])
    writeFileSync(join(work, name), content);
  // Only the runtime that will load a code cache can make it.
  const [runner = "", ...runnerArgs] = [...emulatorFor(target), nodeOf(target)];
  const env = { ...process.env, NODE_OPTIONS: "" };
  const warmUpCall = [FIXED_SEED, ...RUNTIME_FLAGS, join(work, "warm-up.cjs"), work];
  execute(runner, [...runnerArgs, ...warmUpCall], { cwd: inProject("fixture"), env });
  const made = join(work, "executable");
  runPkg(work, target, {
    targets: [{ nodeRange: `node${target.version}`, platform: target.platform, arch: target.arch, output: made }],
    signature: true,
    seaConfig: {
      // pkg works in a folder below `work`. A relative path keeps this machine's out of the executable.
      main: "../boilersuite.cjs",
      assets: Object.fromEntries(assets.map(([name]) => [name, `../${name}`])),
      // A CI job's NODE_OPTIONS are meant for its own scripts.
      execArgvExtension: "none",
      execArgv: RUNTIME_FLAGS,
    },
  });
  // pkg only warns when signing fails, and macOS does not start an unsigned arm64 executable.
  if (target.platform === "macos") execute("codesign", ["--verify", "--strict", made]);
  chmodSync(made, 0o755);
  mkdirSync(dirname(output), { recursive: true });
  renameSync(made, output);
  rmSync(work, { recursive: true });
}
