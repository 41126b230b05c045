// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { licenseText } from "./catalog.js";
import { idsWithOwnText } from "./known-models.js";
import { licensesHeldIn, recognise } from "./recognise.js";

test("each known licence is found in its own text, and is not taken for a commoner one", () => {
  const common = ["MIT", "ISC", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0"];
  const taken = idsWithOwnText().flatMap((id) => {
    const held = licensesHeldIn(licenseText(id), common);
    return held.includes(id) ? [] : `${id}: ${held}`;
  });
  // The texts in each of these pairs differ only in their titles or in a holder's name.
  assert.equal(taken, [
    "BSD-4-Clause-UC: BSD-4-Clause",
    "CAL-1.0-Combined-Work-Exception: CAL-1.0",
    "MPL-2.0-no-copyleft-exception: MPL-2.0",
    "OLDAP-2.3: OLDAP-2.2.2",
  ]);
});

test("a project's name in lower case may stand before Contributors", () => {
  const withLine = (line) => recognise(licenseText("MIT").replace(/^Copyright.*/m, line));
  assert.equal(withLine("Copyright (c) 2015 Other Ltd and goa Contributors"), { ids: ["MIT"] });
  assert.is(withLine("Copyright (c) 2015 Other Ltd and noncommercial Contributors").nearest, "MIT");
});

test.run();
