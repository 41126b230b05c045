// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Adds to the archives in _bin/release all that is made from them: the wheels, the image, install.sh and the checksums.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { forShell } from "../../src/spelling.js";
import { execute, inProject, MANIFEST } from "../project.js";
import { archiveOf, filesBelow, isPortable, PLATFORMS, RELEASE, unpackArchive } from "./archives.js";
import { writeImage } from "./image.js";
import { writeWheel } from "./wheel.js";

export const commitDate = (): Date => new Date(execute("git", ["log", "-1", "--format=%cI"]).trim());

/** Where the release's files will be. It is empty if that is not known, and install.sh then asks for it. */
function releaseAddress(): string {
  const { BOILERSUITE_DOWNLOAD_URL: given, GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  return given ?? (server && repository ? `${server}/${repository}/releases/download/v${MANIFEST.version}` : "");
}

function writeInstallScript(): void {
  const text = readFileSync(inProject("scripts/release/install.sh"), "utf8")
    .replace(/^version=.*/m, `version=${MANIFEST.version}`)
    .replace(/^address=.*/m, () => `address=${forShell(releaseAddress())}`);
  writeFileSync(join(RELEASE, "install.sh"), text, { mode: 0o755 });
}

function writeChecksums(): void {
  const files = filesBelow(RELEASE).filter((name) => name !== "SHA256SUMS");
  const lines = files.map(
    (name) =>
      `${createHash("sha256")
        .update(readFileSync(join(RELEASE, name)))
        .digest("hex")}  ${name}\n`,
  );
  writeFileSync(join(RELEASE, "SHA256SUMS"), lines.join(""));
  for (const name of files) console.log(`_bin/release/${name}`);
}

export function completeRelease(): void {
  const work = inProject("_bin", ".unpacked");
  rmSync(work, { recursive: true, force: true });
  const unpacked = PLATFORMS.filter((platform) => existsSync(archiveOf(platform))).map((platform) => ({
    platform,
    folder: unpackArchive(platform, work),
  }));
  for (const { platform, folder } of unpacked) writeWheel(platform, folder, commitDate());
  const portable = unpacked.filter(({ platform }) => isPortable(platform));
  if (portable.length > 0) writeImage(portable, join(work, "image"), commitDate());
  rmSync(work, { recursive: true, force: true });
  writeInstallScript();
  writeChecksums();
}
