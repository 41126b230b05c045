// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join } from "node:path";
import { execute } from "../project.js";
import { type Ecosystem, linesOf, type Random } from "./ecosystem.js";
import { packagesIn, writeNodeProject } from "./node-project.js";

function runNpm(project: string, outside: string, args: readonly string[]): string {
  const offline = ["--offline", "--no-update-notifier", `--cache=${join(outside, "cache")}`];
  return execute("npm", [...args, ...offline], { cwd: project });
}

function generate(random: Random, project: string, outside: string): void {
  // npm installs peers by itself, so a peer names its tarball too.
  writeNodeProject(random, project, outside, { peer: (tarball) => tarball, member: "*" });
  const strategy = `--install-strategy=${random.pick(["hoisted", "hoisted", "nested", "shallow"])}`;
  runNpm(project, outside, ["install", "--ignore-scripts", "--no-audit", "--no-fund", strategy]);
}

function shipped(project: string, outside: string): string[] {
  const lines = linesOf(runNpm(project, outside, ["ls", "--omit=dev", "--all", "--parseable", "--long"]));
  // npm may install what only a package for another platform needs. It lists that as extraneous, even for development.
  const needed = lines.filter((line) => !line.includes(":EXTRANEOUS"));
  return packagesIn(needed.map((line) => line.replace(/:(?![\\/]).*/, "")));
}

export const npm: Ecosystem = { tool: "npm", sources: ["package.json", "package-lock.json"], generate, shipped };
