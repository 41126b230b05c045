// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf } from "./paths.js";

/**
 * Only GNU ls takes these flags. That is on purpose: BusyBox's ls never shows an access control list, so it must fail.
 */
const ONE_LINE_EACH = ["-ldnU", "--quoting-style=escape", "--time-style=+", "--"];
/** A file mode followed by a space or by SELinux's dot. A file with an access control list has a plus there. */
const MODE_ALONE = /^\S{10}[ .]/;

/**
 * The files for which the mode alone says who has access: neither they nor their folder have an access control list.
 * Node cannot read such lists, so this runs ls, once for all of `paths`.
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
