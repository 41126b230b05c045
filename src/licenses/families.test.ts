// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { isLicenseName, namesOtherLicense } from "../header/locate/license-traits.js";

const OURS = "Licensed under the Apache License.";
const NAMES = [
  "MIT",
  "BSD",
  "GPL",
  "MPL",
  "EPL",
  "EUPL",
  "ISC",
  "CeCILL",
  "Mulan",
  "BUSL",
  "SSPL",
  "CDDL",
  "CC0",
  "zlib",
  "BSL-1.0",
  "Artistic",
  "Unlicense",
  "proprietary",
];

for (const [ours, name] of [...NAMES.map((one) => [OURS, one]), ["Licensed under the MIT License.", "Apache"]])
  test(`a header that adds the ${name} licence to ours is under another licence`, () => {
    const extra = `Also the ${name} license.`;
    assert.ok(namesOtherLicense(`${ours}\n${extra}`, extra, ours));
    assert.ok(isLicenseName(name.toLowerCase()));
  });

const GPL = "the GNU General Public License as published by the Free Software Foundation";
for (const [variant, ours, theirs] of [
  ["lesser", GPL.replace("GNU", "GNU Lesser"), GPL],
  ["affero", GPL.replace("GNU", "GNU Affero"), GPL],
  ["later", `${GPL}, version 3, or any later version`, `${GPL}, version 3`],
  [
    "endorsement",
    "Names may not be used to endorse or promote.",
    "provided with the distribution. This software is provided",
  ],
  ["CeCILL-B", "the CeCILL-B license", "the CeCILL license"],
  ["CeCILL-C", "the CeCILL-C license", "the CeCILL license"],
])
  test(`a header that lacks the mark of the variant ${variant} is under another licence`, () => {
    assert.ok(namesOtherLicense(theirs, "", ours));
    assert.not.ok(namesOtherLicense(ours, "", ours));
  });

test.run();
