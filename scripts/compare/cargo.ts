// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join } from "node:path";
import { stringify } from "smol-toml";
import { execute } from "../project.js";
import { type Ecosystem, LICENSE_TEXT, linesOf, type Random, writeFiles } from "./ecosystem.js";

interface Crate {
  name: string;
  version: string;
  /** The folder of a member of the workspace, relative to the crate that depends on it. */
  path?: string;
}

type Table = Record<string, unknown>;

const KINDS = ["dependencies", "dependencies", "dependencies", "dev-dependencies", "build-dependencies"];
const TARGETS = ["cfg(windows)", "cfg(unix)", "wasm32-unknown-unknown"];
const CONFIG = '[source.crates-io]\nreplace-with = "vendored"\n\n[source.vendored]\ndirectory = "vendor"\n';

/** Gives a manifest that depends on `needed`. With `inherited`, it may take dependencies from the workspace. */
function manifest(random: Random, { name, version }: Crate, needed: readonly Crate[], inherited?: Table): Table {
  const features = { default: random.some(["one"], 0.4), one: [] as string[], two: random.some(["one"], 0.3) };
  const tables: Record<string, Table> = {};
  const target: Record<string, Record<string, Table>> = {};
  for (const crate of needed) {
    const namesake = needed.some((other) => other !== crate && other.name === crate.name);
    const renamed = namesake || random.chance(0.2);
    const key = renamed ? `as-${crate.name}-${crate.version[0]}` : crate.name;
    let origin: Table = crate.path ? { path: crate.path } : { version: crate.version };
    if (renamed) origin.package = crate.name;
    if (inherited && !crate.path && renamed && random.chance(0.6)) {
      inherited[key] = origin;
      origin = { workspace: true };
    } else if (random.chance(0.3)) origin["default-features"] = false;

    for (const kind of new Set(random.indexes(1, 2).map(() => random.pick(KINDS)))) {
      const optional = kind !== "dev-dependencies" && random.chance(0.35);
      if (optional) {
        const feature = random.pick([features.default, features.one, features.two]);
        feature.push(...random.pick([[`dep:${key}`], [`${key}/one`], [`${key}?/two`], []]));
      }
      const platform = random.chance(0.2) ? random.pick(TARGETS) : undefined;
      if (platform) target[platform] ??= {};
      const section = (platform && target[platform]) || tables;
      const entry = { ...origin, optional, features: random.some(["one", "two"], 0.25) };
      section[kind] = { ...section[kind], [key]: entry };
    }
  }
  return { package: { name, version, edition: "2021", license: "Apache-2.0" }, features, ...tables, target };
}

function writeCrate(folder: string, table: Table): void {
  writeFiles(folder, { "Cargo.toml": stringify(table), "src/lib.rs": "", LICENSE: LICENSE_TEXT });
}

function generate(random: Random, project: string): void {
  const crates: Crate[] = [];
  for (const index of random.indexes(6, 14)) {
    const name = `crate${random.pick(["", "-", "_"])}${index}`;
    const earlier = [...crates];
    for (const version of random.chance(0.25) ? ["1.0.0", "2.1.0"] : ["1.0.0"]) {
      const folder = join(project, "vendor", version === "1.0.0" ? name : `${name}-${version}`);
      const lib = { "proc-macro": random.chance(0.1) };
      writeCrate(folder, { ...manifest(random, { name, version }, random.some(earlier, 0.2)), lib });
      writeFiles(folder, { ".cargo-checksum.json": JSON.stringify({ files: {}, package: "0".repeat(64) }) });
      crates.push({ name, version });
    }
  }
  const members = random.indexes(0, 3).map((index): Crate => ({ name: `own-${index}`, version: "0.1.0" }));
  const dependencies: Table = {};
  const own = (crate: Crate, others: readonly Crate[], prefix: string): Table => {
    const siblings = random.some(others, 0.4).map((other) => ({ ...other, path: `${prefix}${other.name}` }));
    const needed = [...random.some(crates, 0.2), ...siblings];
    return manifest(random, crate, needed, members.length > 0 ? dependencies : undefined);
  };
  for (const [index, member] of members.entries())
    writeCrate(join(project, "crates", member.name), own(member, members.slice(0, index), "../"));
  const virtual = members.length > 0 && random.chance(0.4);
  const root = virtual ? {} : own({ name: "own", version: "0.1.0" }, members, "crates/");
  const workspace = { members: ["crates/*"], resolver: random.pick(["1", "2"]), dependencies };
  writeCrate(project, members.length > 0 ? { ...root, workspace } : root);
  writeFiles(project, { ".cargo/config.toml": CONFIG });
}

/** Cargo writes Cargo.lock as it answers. */
function shipped(project: string): string[] {
  const args = "tree --all-features -e normal --offline --workspace --target all --prefix none --color never";
  return linesOf(execute("cargo", args.split(" "), { cwd: project }))
    .filter((line) => !line.startsWith("own"))
    .map((line) => line.replace(/^(\S+) v(\S+).*/, "$1@$2"));
}

export const cargo: Ecosystem = { tool: "cargo", sources: ["Cargo.lock"], generate, shipped };
