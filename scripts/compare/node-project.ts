// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Makes the projects that npm and pnpm install. Every package is a local tarball.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { create } from "tar";
import { LICENSE_TEXT, type Random, writeFiles } from "./ecosystem.js";

interface Tarball {
  name: string;
  spec: string;
  /** Only a package with one version that runs on every platform is a peer, so that peers never conflict. */
  role: "peer" | "plain" | "other-platform";
}

/** Says how a package manager spells the dependencies on which they differ. */
export interface Dialect {
  peer(tarball: string): string;
  member: string;
}

type Fields = Record<string, Record<string, unknown>>;

const FIELDS = ["dependencies", "dependencies", "devDependencies", "devDependencies", "optionalDependencies"];

function dependencyFields(random: Random, needed: readonly Tarball[], dialect: Dialect): Fields {
  const fields: Fields = {};
  const add = (field: string, name: string, value: unknown): void => {
    fields[field] = { ...fields[field], [name]: value };
  };
  for (const { name, spec, role } of new Map(needed.map((tarball) => [tarball.name, tarball])).values()) {
    if (role === "other-platform") add("optionalDependencies", name, spec);
    else if (role === "peer" && random.chance(0.5)) {
      add("peerDependencies", name, dialect.peer(spec));
      if (random.chance(0.4)) add("peerDependenciesMeta", name, { optional: true });
      if (random.chance(0.4)) add("devDependencies", name, spec);
    } else {
      add(random.pick(FIELDS), random.chance(0.1) ? `alias-${name.replace("@scope/", "")}` : name, spec);
      if (random.chance(0.1)) add("devDependencies", name, spec);
    }
  }
  return fields;
}

/** Writes the project and its tarballs. The members of a workspace are in the folder `packages`. */
export function writeNodeProject(random: Random, project: string, outside: string, dialect: Dialect): void {
  const tarballs: Tarball[] = [];
  for (const index of random.indexes(6, 12)) {
    const name = `${random.chance(0.2) ? "@scope/" : ""}p${index}`;
    const role = random.chance(0.08) ? "other-platform" : random.pick(["peer", "plain"] as const);
    const earlier = [...tarballs];
    for (const version of role === "plain" && random.chance(0.5) ? ["1.0.0", "2.0.0"] : ["1.0.0"]) {
      const folder = join(outside, `p${index}-${version}`);
      const fields = dependencyFields(random, random.some(earlier, 0.25), dialect);
      const os = role === "other-platform" ? [`!${process.platform}`] : undefined;
      const manifest = JSON.stringify({ name, version, license: "Apache-2.0", os, ...fields });
      writeFiles(join(folder, "package"), { "package.json": manifest, LICENSE: LICENSE_TEXT });
      create({ sync: true, gzip: true, cwd: folder, file: `${folder}.tgz` }, ["package"]);
      tarballs.push({ name, spec: `file:${folder}.tgz`, role });
    }
  }
  const members = random.chance(0.5) ? random.indexes(1, 3).map((index) => `own-${index}`) : [];
  const writeOwn = (folder: string, name: string, siblings: readonly string[], workspaces?: string[]): void => {
    // npm lists a project's own optional peer whenever development has installed it. boilersuite leaves it out on
    // purpose, so only the tarballs have optional peers.
    const { peerDependenciesMeta: _, ...fields } = dependencyFields(random, random.some(tarballs, 0.3), dialect);
    for (const sibling of random.some(siblings, 0.4)) {
      const field = random.pick(["dependencies", "devDependencies"]);
      fields[field] = { ...fields[field], [sibling]: dialect.member };
    }
    writeFiles(folder, { "package.json": JSON.stringify({ name, version: "1.0.0", workspaces, ...fields }, null, 2) });
  };
  for (const [index, name] of members.entries())
    writeOwn(join(project, "packages", name), name, members.slice(0, index));
  writeOwn(project, "own", members, members.length > 0 ? ["packages/*"] : undefined);
}

/** Names the packages in a list of folders. It leaves out the project's own, and those that are not installed. */
export function packagesIn(folders: readonly string[]): string[] {
  return folders
    .map((folder) => join(folder, "package.json"))
    .filter((path) => existsSync(path))
    .map((path) => JSON.parse(readFileSync(path, "utf8")) as { name: string; version: string })
    .filter(({ name }) => !name.startsWith("own"))
    .map(({ name, version }) => `${name}@${version}`);
}
