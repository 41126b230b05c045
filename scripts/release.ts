// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Builds the archives. Its arguments are the targets, and with none it builds all that this machine can sign.
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { create as createTar } from "tar";
import { type Bundle, bundle } from "./bundle.js";
import { buildExecutable } from "./executable.js";
import { inlineAssets } from "./inline.js";
import { writeThirdPartyNotices } from "./notices.js";
import { execute, inProject, MANIFEST, script } from "./project.js";
import { TARGETS } from "./runtimes.js";

const OUT = inProject("_bin", "release");

/** Gives the archive's name. Each file in it has the date of the commit, so that a second build is the same. */
async function buildArchive(program: Bundle, platform: string, mtime: Date): Promise<string> {
  const target = TARGETS[platform];
  if (!target) throw new Error(`${platform} is not one of ${Object.keys(TARGETS).join(", ")}`);
  const name = `boilersuite-${MANIFEST.version}-${platform}`;
  const folder = join(OUT, name);
  buildExecutable(program, target, join(folder, target.platform === "win" ? "boilersuite.exe" : "boilersuite"));
  for (const file of ["LICENSE", "README.md"]) copyFileSync(inProject(file), join(folder, file));
  await writeThirdPartyNotices(join(folder, "THIRD-PARTY-NOTICES.txt"), program.inputs, target);

  const files = readdirSync(folder)
    .sort()
    .map((file) => `${name}/${file}`);
  const archive = `${name}.${target.platform === "win" ? "zip" : "tar.gz"}`;
  if (target.platform === "win") {
    writeFileSync(
      join(OUT, archive),
      zipSync(Object.fromEntries(files.map((file) => [file, readFileSync(join(OUT, file))])), { mtime }),
    );
  } else createTar({ file: join(OUT, archive), cwd: OUT, sync: true, gzip: true, portable: true, mtime }, files);
  rmSync(folder, { recursive: true });
  console.log(`_bin/release/${archive}`);
  return archive;
}

const canSign = (platform: string): boolean => process.platform === "darwin" || !platform.startsWith("macos");

await script(async () => {
  inlineAssets();
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  const mtime = new Date(execute("git", ["log", "-1", "--format=%cI"]).trim());
  const program = await bundle();
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS).filter(canSign);
  const archives: string[] = [];
  for (const platform of wanted) archives.push(await buildArchive(program, platform, mtime));
  const sumOf = (archive: string): string =>
    `${createHash("sha256")
      .update(readFileSync(join(OUT, archive)))
      .digest("hex")}  ${archive}\n`;
  writeFileSync(join(OUT, "SHA256SUMS"), archives.map(sumOf).join(""));
});
