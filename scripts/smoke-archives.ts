// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the smoke test on the archives in _bin/release, or on those of the platforms that are given.

import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { forShell } from "../src/spelling.js";
import { execute, script } from "./project.js";
import { archiveOf, isPortable, PLATFORMS, programName, targetOf, unpackArchive } from "./release/archives.js";
import { emulatorFor } from "./release/emulators.js";
import { ARCHITECTURES } from "./release/libraries.js";

/** A script that starts an unpacked archive of another platform under its emulator. */
function writeEmulatingScript(platform: string, folder: string, emulator: readonly string[]): string {
  const target = targetOf(platform);
  const [lib, [qemu = ""]] = [join(folder, "lib"), emulator];
  const command = isPortable(platform)
    ? [
        qemu,
        join(lib, basename(ARCHITECTURES[target.arch].loader)),
        "--inhibit-cache",
        "--library-path",
        lib,
        join(lib, "boilersuite"),
      ]
    : [...emulator, join(folder, programName(target))];
  const path = join(folder, "emulated");
  writeFileSync(
    path,
    `#!/bin/sh\nPATH=${forShell(process.env.PATH ?? "")} exec ${command.map(forShell).join(" ")} "$@"\n`,
    { mode: 0o755 },
  );
  return path;
}

await script(() => {
  const platforms =
    process.argv.length > 2 ? process.argv.slice(2) : PLATFORMS.filter((one) => existsSync(archiveOf(one)));
  if (platforms.length === 0) throw new Error("_bin/release has no archive: run make release");
  for (const platform of platforms) {
    const work = mkdtempSync(join(tmpdir(), "boilersuite-smoke-"));
    chmodSync(work, 0o755);
    const [folder, emulator] = [unpackArchive(platform, work), emulatorFor(targetOf(platform))];
    const executable =
      emulator.length > 0
        ? writeEmulatingScript(platform, folder, emulator)
        : join(folder, programName(targetOf(platform)));
    const env = { ...process.env, SMOKE_EXECUTABLE: executable, SMOKE_EMULATOR: emulator[0] ?? "" };
    console.log(platform);
    try {
      execute(process.execPath, ["--import", "tsx", "scripts/smoke.test.ts"], { env, stdio: "inherit" });
    } finally {
      rmSync(work, { recursive: true });
    }
  }
});
