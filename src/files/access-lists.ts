// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf } from "./paths.js";

/** Only GNU's ls takes these. BusyBox's, which would show no list where there is one, fails on them. */
const ONE_LINE_EACH = ["-ldnU", "--quoting-style=escape", "--time-style=+", "--"];
/** The mode, then a space or the dot of a security context. A list shows as a plus. */
const MODE_ALONE = /^\S{10}[ .]/;

/**
 * The files that are proven to have no access control list, in folders that hand none down, so that their mode says
 * all. Node cannot read such lists, so this asks ls, once for all of `paths`.
 */
export function withoutAccessLists(paths: readonly string[]): Set<string> {
  if (process.platform !== "linux" || paths.length === 0) return new Set();
  const all = [...paths, ...new Set(paths.map(folderOf))];
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { PATH: "/usr/bin:/bin", LC_ALL: "C" };
  const { status, stdout } = spawnSync("ls", [...ONE_LINE_EACH, ...all], { env, maxBuffer: 2 ** 28 });
  const lines = status === 0 ? stdout.toString("latin1").split("\n") : [];
  const plain = new Set(all.filter((_, index) => MODE_ALONE.test(lines[index] ?? "")));
  return new Set(paths.filter((path) => plain.has(path) && plain.has(folderOf(path))));
}
