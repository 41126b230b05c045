// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Completes a release whose archives were built on several machines and then copied into _bin/release.

import { script } from "./project.js";
import { completeRelease } from "./release/complete.js";

await script(completeRelease);
