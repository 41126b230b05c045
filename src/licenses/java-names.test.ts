// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { bundleLicenses, idOfPomLicense } from "./java-names.js";

for (const [name, url, id] of [
  ["The Apache Software License, Version 2.0", undefined, "Apache-2.0"],
  ["The MIT License (MIT)", undefined, "MIT"],
  ["Eclipse Distribution License - v 1.0", undefined, "BSD-3-Clause"],
  ["GPL2 w/ CPE", undefined, "GPL-2.0-only WITH Classpath-exception-2.0"],
  ["BSD", "https://opensource.org/licenses/BSD-2-Clause", "BSD-2-Clause"],
  [undefined, "http://www.apache.org/licenses/LICENSE-2.0.txt", "Apache-2.0"],
  ["BSD", undefined, undefined],
  ["LGPL", "http://www.gnu.org/licenses/lgpl.html", undefined],
  ["Apache 2.0 with Commons Clause", "http://www.apache.org/licenses/LICENSE-2.0", undefined],
])
  test(`${name} at ${url} is ${id}`, () => assert.is(idOfPomLicense({ name, url }), id));

test("Bundle-License may list several licences, each with a link", () =>
  assert.equal(bundleLicenses('"Apache-2.0";link="https://a.test/x,y", MIT').map(idOfPomLicense), [
    "Apache-2.0",
    "MIT",
  ]));

test.run();
