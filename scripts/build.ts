// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { bundle } from "./bundle.js";
import { buildExecutable } from "./executable.js";
import { inlineAssets } from "./inline.js";
import { EXECUTABLE, script } from "./project.js";
import { hostTarget } from "./runtimes.js";

await script(async () => {
  await inlineAssets();
  buildExecutable(await bundle(), hostTarget(), EXECUTABLE);
});
