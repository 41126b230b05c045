// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { existsSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { execute } from "../project.js";
import { type Ecosystem, type Random, writeFiles } from "./ecosystem.js";
import { packagesIn, writeNodeProject } from "./node-project.js";

interface Listed {
  path: string;
  dependencies?: Record<string, Listed>;
  optionalDependencies?: Record<string, Listed>;
}

/** This leaves out `unsavedDependencies`, where pnpm lists development packages of the root even with `--prod`. */
function foldersOf({ path, dependencies, optionalDependencies }: Listed): string[] {
  return [path, ...Object.values({ ...dependencies, ...optionalDependencies }).flatMap(foldersOf)];
}

function generate(random: Random, project: string, outside: string): void {
  // pnpm wants a range for a peer, and would need a registry to install one that no other package provides.
  writeNodeProject(random, project, outside, { peer: () => "*", member: "workspace:*" });
  const settings = {
    packages: existsSync(join(project, "packages")) ? ["packages/*"] : ["."],
    autoInstallPeers: false,
    dedupePeerDependents: false,
    updateNotifier: false,
    hoist: random.chance(0.7),
    storeDir: join(outside, "store"),
    cacheDir: join(outside, "cache"),
  };
  writeFiles(project, { "pnpm-workspace.yaml": stringify(settings) });
  execute("pnpm", ["install", "--offline", "--ignore-scripts", "--no-frozen-lockfile"], { cwd: project });
}

function shipped(project: string): string[] {
  const args = ["list", "--prod", "--depth", "Infinity", "--recursive", "--json"];
  return packagesIn((JSON.parse(execute("pnpm", args, { cwd: project })) as Listed[]).flatMap(foldersOf));
}

export const pnpm: Ecosystem = { tool: "pnpm", sources: ["package.json"], generate, shipped };
