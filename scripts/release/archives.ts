// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// One archive for each platform. Everything else in a release is made from these archives.

import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { create as createTar } from "tar";
import { writeThirdPartyNotices } from "../notices.js";
import { execute, inProject, MANIFEST } from "../project.js";
import { TARGETS, type Target } from "../runtimes.js";
import { ARCHITECTURES, type Library, librariesFor, sourcesFor } from "./libraries.js";

export const RELEASE = inProject("_bin", "release");
export const releaseName = (what: string): string => `boilersuite-${MANIFEST.version}-${what}`;

/** Every name that TARGETS of make release takes. */
export const PLATFORMS = Object.keys(TARGETS).flatMap((name) =>
  name.startsWith("linux") ? [name, `${name}-portable`] : name,
);

export function targetOf(platform: string): Target {
  const target = PLATFORMS.includes(platform) && TARGETS[platform.replace(/-portable$/, "")];
  if (!target) throw new Error(`${platform} is not one of ${PLATFORMS.join(", ")}`);
  return target;
}

export const isPortable = (platform: string): boolean => platform.endsWith("-portable");
export const programName = ({ platform }: Target): string => (platform === "win" ? "boilersuite.exe" : "boilersuite");
export const archiveOf = (platform: string): string =>
  join(RELEASE, `${releaseName(platform)}.${platform.startsWith("windows") ? "zip" : "tar.gz"}`);

/** The files below a folder, sorted, by their paths from it. */
export function filesBelow(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

/** Each file has the date of the commit and no owner, so that a second build is the same. */
export function writeTar(file: string, cwd: string, paths: string[], mtime: Date): void {
  createTar({ file, cwd, sync: true, gzip: file.endsWith(".gz"), portable: true, mtime }, paths);
}

/** A script that starts the executable with the bundled libraries. `lib` is their folder, from the script's own. */
export function launcherFor(arch: Target["arch"], lib: string): string {
  return readFileSync(inProject("scripts/release/launcher.sh"), "utf8")
    .replace("@LIB@", lib)
    .replace("@LOADER@", basename(ARCHITECTURES[arch].loader));
}

/** Puts the executable into lib/ beside the libraries, and a launcher in its place. */
function makePortable(folder: string, { arch }: Target, mtime: Date): readonly Library[] {
  const { folder: libraries, packages } = librariesFor(arch);
  cpSync(libraries, join(folder, "lib"), { recursive: true });
  renameSync(join(folder, "boilersuite"), join(folder, "lib/boilersuite"));
  writeFileSync(join(folder, "boilersuite"), launcherFor(arch, "lib"), { mode: 0o755 });
  const sources = `${releaseName(`linux-${arch}-library-sources`)}.tar`;
  const versions = packages.map(
    ({ title, source, version }) => `- ${title}: the package ${source}, version ${version}\n`,
  );
  writeFileSync(
    join(folder, "lib/SOURCES.txt"),
    `These libraries are unchanged copies.\n\n${versions.join("")}\nTheir source is in ${sources}, which is in the same release.\n`,
  );
  const downloaded = sourcesFor(arch);
  writeTar(join(RELEASE, sources), downloaded, filesBelow(downloaded), mtime);
  return packages;
}

/** `executable` is the finished program for the platform, and `inputs` are the files that it was bundled from. */
export async function writeArchive(
  platform: string,
  executable: string,
  inputs: readonly string[],
  mtime: Date,
): Promise<void> {
  const [target, name] = [targetOf(platform), releaseName(platform)];
  const folder = join(RELEASE, name);
  mkdirSync(folder);
  copyFileSync(executable, join(folder, programName(target)));
  for (const file of ["LICENSE", "README.md"]) copyFileSync(inProject(file), join(folder, file));
  const libraries = isPortable(platform) ? makePortable(folder, target, mtime) : [];
  await writeThirdPartyNotices(join(folder, "THIRD-PARTY-NOTICES.txt"), inputs, target, libraries);
  const files = filesBelow(folder).map((file) => `${name}/${file}`);
  if (target.platform !== "win") writeTar(archiveOf(platform), RELEASE, files, mtime);
  else
    writeFileSync(
      archiveOf(platform),
      zipSync(Object.fromEntries(files.map((file) => [file, readFileSync(join(RELEASE, file))])), { mtime }),
    );
  rmSync(folder, { recursive: true });
}

/** Unpacks a platform's archive into `work`, and returns the folder that holds its files. */
export function unpackArchive(platform: string, work: string): string {
  const archive = archiveOf(platform);
  if (!existsSync(archive)) throw new Error(`${archive} does not exist: run make release TARGETS=${platform}`);
  mkdirSync(work, { recursive: true });
  if (!archive.endsWith(".zip")) execute("tar", ["-xzf", archive], { cwd: work });
  else
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(archive)))) {
      mkdirSync(dirname(join(work, name)), { recursive: true });
      writeFileSync(join(work, name), bytes);
    }
  return join(work, releaseName(platform));
}
