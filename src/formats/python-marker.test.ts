// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { evaluateMarker } from "./python-marker.js";

const FACTS = new Map(Object.entries({ sys_platform: "linux", python_version: "3.12", python_full_version: "3.12" }));

for (const [marker, answer] of [
  ["", true],
  ["sys_platform == 'win32'", false],
  ["python_version < '3.9'", false],
  ["python_full_version < '3.13'", true],
  ["python_full_version == '3.12.*'", true],
  ["python_full_version < '3.12.4'", undefined],
  ["'lin' in sys_platform and (python_version >= '3.10' or os_name == 'nt')", true],
  ["sys_platform not in 'linux darwin' or unknown == 'x'", undefined],
  ["sys_platform != 'linux' and unknown == 'x'", false],
])
  test(`${marker} is ${answer}`, () => assert.is(evaluateMarker(marker, FACTS), answer));

test.run();
