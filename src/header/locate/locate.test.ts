// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What `locate` finds where the header should be. Each row gives a file, the text that is ours, and the text of each
// foreign notice that --foreign replace may delete (or "?" if its end is unclear).
import { test } from "uvu";
import * as assert from "uvu/assert";
import { NO_SETTINGS } from "../../config/settings.js";
import { languageNamed } from "../../languages/resolve.js";
import { sharedSpecFor } from "../../rules/header/header-spec.js";
import { locate } from "./locate.js";

const SPEC = sharedSpecFor({
  settings: { ...NO_SETTINGS, author: "Acme", license: "MIT" },
  language: languageNamed("c"),
});
const OURS = "// Copyright (c) 2020 Acme\n// SPDX-License-Identifier: MIT\n";
const THEIRS = "// Copyright 2011 Other\n// Licensed under the ISC License.\n";

// biome-ignore format: a table
const FILES = [
  ["no comment", "int x;\n", [], []],
  ["only prose", "// Adds two numbers.\nint x;\n", [], []],
  ["our header, spelled differently", `${OURS}int x;\n`, [OURS], []],
  ["our header with prose below it", `${OURS}//\n// Adds two numbers.\n`, [`${OURS}//\n`], []],
  ["our header with prose above it", `// Adds two numbers.\n//\n${OURS}`, [`//\n${OURS}`], []],
  ["our header in two comments", "/* Copyright 2020 Acme */\n\n// SPDX-License-Identifier: MIT\n", ["/* Copyright 2020 Acme */\n", "// SPDX-License-Identifier: MIT\n"], []],
  ["our header in Python's marks", "# Copyright 2020 Acme\n# SPDX-License-Identifier: MIT\n", ["# Copyright 2020 Acme\n# SPDX-License-Identifier: MIT\n"], []],
  ["our header inside a block with prose", "/*\n * Copyright 2020 Acme\n *\n * Adds two numbers.\n */\n", [" * Copyright 2020 Acme\n *\n"], []],
  ["another party's notice", `${THEIRS}int x;\n`, [], [THEIRS]],
  ["their notice above a directive", `${THEIRS}// clang-format off\n`, [], [THEIRS]],
  ["their notice below our header", `${OURS}\n${THEIRS}`, [OURS], []],
  ["our licence above their name", "// SPDX-License-Identifier: MIT\n\n// Copyright 2011 Other\n", [], ["// Copyright 2011 Other\n", "// SPDX-License-Identifier: MIT\n"]],
  ["their notice running into prose", "// Copyright 2011 Other\n// Licensed under the MIT License\n// Adds two numbers\n", [], ["?"]],
  ["their notice below code", `int x;\n${THEIRS}`, [], ["?"]],
];

for (const [title, text, own, foreign] of FILES) {
  test(title, () => {
    const location = locate({ text, complete: true }, SPEC);
    const textOf = (cut) => (cut ? text.slice(cut.start, cut.end) : "?");
    assert.equal([location.own.map(textOf), location.foreign.map(({ cut }) => textOf(cut))], [own, foreign]);
  });
}

// biome-ignore format: a table
for (const [title, text] of [
  ["the comment is never closed", "/* Copyright 2020 Acme\nint x;\n"],
  ["prose stands between the header's lines", "// Copyright 2020 Acme\n// Adds two numbers.\n// SPDX-License-Identifier: MIT\n"],
  ["our copyright line has more on it", "// Copyright 2020 Acme; written for the fair\n"],
  ["our header is below code", `int x;\n${OURS}`],
]) {
  test(`no edit is safe when ${title}`, () => {
    assert.is(locate({ text, complete: true }, SPEC).doubt?.refusal.kind, "refused");
  });
}

test.run();
