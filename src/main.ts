// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { run } from "./cli/run.js";
import { processTerminal } from "./cli/terminal.js";

// If a bug ever left the run waiting and Node exited on its own, that must not count as a pass.
process.exitCode = 2;
// All output is written by the time that the run ends, so there is nothing to wait for.
run(process.argv.slice(2), processTerminal()).then((code) => process.exit(code));
