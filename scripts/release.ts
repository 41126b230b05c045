// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Builds a release in _bin/release. Its arguments are the platforms, and with none it builds all that this machine can.

import { mkdirSync, rmSync } from "node:fs";
import { groupBy } from "../src/collections.js";
import { bundle } from "./bundle.js";
import { buildExecutable } from "./executable.js";
import { inlineAssets } from "./inline.js";
import { inProject, script } from "./project.js";
import { PLATFORMS, RELEASE, targetOf, writeArchive } from "./release/archives.js";
import { commitDate, completeRelease } from "./release/complete.js";
import { emulatorFor } from "./release/emulators.js";

await script(async () => {
  const canBuild = (platform: string): boolean => (process.platform === "darwin") === platform.startsWith("macos");
  const platforms = process.argv.length > 2 ? process.argv.slice(2) : PLATFORMS.filter(canBuild);
  const byTarget = groupBy(platforms, targetOf);
  // A missing emulator should be named before the first build, and not after it.
  for (const target of byTarget.keys()) emulatorFor(target);
  await inlineAssets();
  rmSync(RELEASE, { recursive: true, force: true });
  mkdirSync(RELEASE, { recursive: true });
  const program = await bundle();
  const executable = inProject("_bin", ".release-executable");
  for (const [target, names] of byTarget) {
    buildExecutable(program, target, executable);
    for (const platform of names) await writeArchive(platform, executable, program.inputs, commitDate());
    rmSync(executable);
  }
  completeRelease();
});
