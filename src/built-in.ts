// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { createRequire } from "node:module";

interface Modules {
  "node:tty": typeof import("node:tty");
  "node:worker_threads": typeof import("node:worker_threads");
  "node:zlib": typeof import("node:zlib");
}

/** One of Node's modules, loaded on first use. Each takes milliseconds that a plain check should not pay. */
export function builtIn<Name extends keyof Modules>(name: Name): Modules[Name] {
  return createRequire(process.execPath)(name) as Modules[Name];
}
