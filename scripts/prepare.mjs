// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// npm runs this before it packs, and when it installs from git. In a global install, npm 10 and 11 leave out the
// development dependencies, so this is plain JavaScript that fetches them first.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
/** These would send the inner install to the global folder too. */
const GLOBAL_SETTINGS = /^npm_config_(?:global|location|prefix|omit|only|production|dry[_-]run)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !GLOBAL_SETTINGS.test(name)));

/** @param {string[]} args */
function runNode(args) {
  // pre-commit takes all that `npm pack` prints for the tarball's name, so output goes to standard error.
  const { status } = spawnSync(process.execPath, args, { cwd: root, env, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(`${root}node_modules/tsx`)) {
  const options = ["--include=dev", "--global=false", "--ignore-scripts", "--no-audit", "--no-fund"];
  runNode([process.env.npm_execpath ?? "npm", "ci", "--prefix", root, ...options]);
}
runNode(["--import", "tsx", "scripts/package.ts"]);
