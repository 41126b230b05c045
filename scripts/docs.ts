// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Rewrites the generated tables and the output of the commands in the manual, and the config schema.
import { writeFileSync } from "node:fs";
import { currentDocs } from "./docs/pages.js";
import { CAN_REPLAY, withRealOutput } from "./docs/replay.js";
import { inProject, script } from "./project.js";

await script(() => {
  for (const [path, text] of currentDocs()) writeFileSync(inProject(path), CAN_REPLAY ? withRealOutput(text) : text);
});
