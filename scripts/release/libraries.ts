// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The system libraries that Node needs on Linux, for the portable archives and the image. They come from the apt
// repositories that this machine uses, so that each binary and its source are of exactly one version.

import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execute, inProject, requireProgram } from "../project.js";
import type { Target } from "../runtimes.js";

type Arch = Target["arch"];

export interface Library {
  /** The name and version of the distribution's source package. */
  readonly source: string;
  readonly version: string;
  readonly title: string;
  readonly license: string;
}

export interface Libraries {
  /** A folder with the loader, the libraries and their copyright files. */
  readonly folder: string;
  readonly loader: string;
  readonly packages: readonly Library[];
}

export const ARCHITECTURES = {
  x64: { debian: "amd64", machine: "x86_64", loader: "lib64/ld-linux-x86-64.so.2" },
  arm64: { debian: "arm64", machine: "aarch64", loader: "lib/ld-linux-aarch64.so.1" },
} as const;

const GCC_LICENSE = "GPL-3.0-or-later WITH GCC-exception-3.1";
const PACKAGES = [
  {
    name: "libc6",
    title: "GNU C Library",
    license: "LGPL-2.1-or-later",
    files: ["libc.so.6", "libm.so.6", "libdl.so.2", "libpthread.so.0"],
  },
  { name: "libgcc-s1", title: "GCC support library", license: GCC_LICENSE, files: ["libgcc_s.so.1"] },
  { name: "libstdc++6", title: "GNU Standard C++ Library", license: GCC_LICENSE, files: ["libstdc++.so.6"] },
];

const cacheFor = (arch: Arch): string => inProject("node_modules", ".cache", "libraries", arch);

/** Runs apt-get or apt-cache with lists of its own, so that it needs no root and changes nothing on the system. */
function apt(arch: Arch, cwd: string, tool: "get" | "cache", ...args: string[]): string {
  const [home, { debian }] = [join(cacheFor(arch), "apt"), ARCHITECTURES[arch]];
  const settings = [
    `Dir::State=${home}`,
    `Dir::State::status=${home}/status`,
    `Dir::Cache=${home}`,
    `Dir::Etc::SourceList=${home}/none`,
    `Dir::Etc::SourceParts=${home}/sources`,
    `APT::Architecture=${debian}`,
    `APT::Architectures=${debian}`,
  ];
  return execute(
    requireProgram("a portable archive", `apt-${tool}`),
    [...settings.flatMap((one) => ["-o", one]), ...args],
    {
      cwd,
    },
  );
}

/** Fetches the lists of the distribution's binary and source packages. */
function updateLists(arch: Arch): void {
  const home = join(cacheFor(arch), "apt");
  for (const folder of ["sources", "lists/partial", "archives/partial"])
    mkdirSync(join(home, folder), { recursive: true });
  writeFileSync(join(home, "status"), "");
  for (const file of ["sources.list", "sources.list.d/debian.sources", "sources.list.d/ubuntu.sources"]
    .map((name) => `/etc/apt/${name}`)
    .filter(existsSync)) {
    const withSources = readFileSync(file, "utf8")
      .replace(/^Types:.*/gm, "Types: deb deb-src")
      .replace(/^deb( .*)/gm, "deb$1\ndeb-src$1");
    writeFileSync(join(home, "sources", basename(file)), withSources);
  }
  apt(arch, home, "get", "update");
}

/** The newest version of a package whose source can be downloaded too. A mirror may have a binary before its source. */
function newestWithSource(arch: Arch, name: string): { binaryVersion: string; source: string; version: string } {
  const folder = sourcesFor(arch);
  mkdirSync(folder, { recursive: true });
  for (const record of apt(arch, folder, "cache", "show", name).trim().split("\n\n")) {
    const binaryVersion = /^Version: (.+)/m.exec(record)?.[1] ?? "";
    const [, source = name, version = binaryVersion] = /^Source: (\S+)(?: \((.+)\))?/m.exec(record) ?? [];
    try {
      apt(arch, folder, "get", "source", "--download-only", "--only-source", `${source}=${version}`);
      return { binaryVersion, source, version };
    } catch {
      console.warn(`The source of ${source} ${version} cannot be downloaded, so an older version is tried.`);
    }
  }
  throw new Error(`no version of ${name} has a source that can be downloaded`);
}

function unpack(arch: Arch, name: string, version: string, root: string): void {
  mkdirSync(root, { recursive: true });
  apt(arch, root, "get", "download", `${name}=${version}`);
  const file = readdirSync(root).find((one) => one.startsWith(`${name}_`)) ?? name;
  execute(requireProgram("a portable archive", "dpkg-deb"), ["--extract", file, "."], { cwd: root });
}

function download(arch: Arch, folder: string): Library[] {
  const root = join(cacheFor(arch), "root");
  const { machine, loader } = ARCHITECTURES[arch];
  updateLists(arch);
  mkdirSync(folder, { recursive: true });
  return PACKAGES.map(({ name, title, license, files }) => {
    const { binaryVersion, source, version } = newestWithSource(arch, name);
    unpack(arch, name, binaryVersion, root);
    for (const file of name === "libc6" ? [basename(loader), ...files] : files) {
      const places = ["lib", "usr/lib"].map((lib) => join(root, lib, `${machine}-linux-gnu`, file));
      copyFileSync(places.find(existsSync) ?? file, join(folder, file));
    }
    // GCC's libraries share the copyright file of its base package.
    const withCopyright = name === "libc6" ? name : `${source}-base`;
    if (withCopyright !== name) unpack(arch, withCopyright, binaryVersion, root);
    copyFileSync(join(root, "usr/share/doc", withCopyright, "copyright"), join(folder, `${source}.copyright`));
    return { source, version, title, license };
  });
}

/** The libraries for a processor. They are downloaded the first time. */
export function librariesFor(arch: Arch): Libraries {
  const [folder, record] = [join(cacheFor(arch), "lib"), join(cacheFor(arch), "packages.json")];
  if (!existsSync(record)) {
    rmSync(cacheFor(arch), { recursive: true, force: true });
    writeFileSync(record, JSON.stringify(download(arch, folder)));
  }
  return {
    folder,
    loader: basename(ARCHITECTURES[arch].loader),
    packages: JSON.parse(readFileSync(record, "utf8")) as Library[],
  };
}

/** A folder with the source packages of exactly those libraries. Their licences require us to offer it. */
export function sourcesFor(arch: Arch): string {
  return join(cacheFor(arch), "sources");
}
