// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Rewrites the generated tables in the manual, and the config schema.
import { writeFileSync } from "node:fs";
import { currentDocs } from "./docs/pages.js";
import { inProject, script } from "./project.js";

await script(() => {
  for (const [path, text] of currentDocs()) writeFileSync(inProject(path), text);
});
