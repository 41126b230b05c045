// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText } from "../api.js";
import { MIT, mit } from "../testing/samples.js";

const SPDX = `SPDX-License-${"Identifier"}: MIT`;

for (const [name, text, reason] of [
  ["a.bat", ":; echo hi\necho hi\n", "script in another language"],
  ["a.bat", '@echo off\nperl -x "%~f0"\n', "script in another language"],
  ["a.js", `${"x;".repeat(600)}\n`, "minified"],
  ["a.j2", '#jinja2: line_statement_prefix:"%"\nx\n', "#jinja2"],
  ["a.ftlh", "<#if a>[#if b]\n", "both kinds of bracket"],
  ["a.astro", "<!-- a -->\n---\nx\n---\n", "above its front matter"],
  ["_posts/2024-03-01-a.md", "---\ntitle: A\n---\n\nFirst.\n", "excerpt"],
  ["_docs/a.html", "---\ntitle: A\n---\n<p>First.</p>\n", "excerpt"],
  ["templates/docs/api.md", "# API\n", "folder of templates"],
  ["templates/subject.html", "Welcome to the shop\n", "does not look like html"],
  ["templates/a.html", '{# A page. #}\n{% extends "b.html" %}\n', "is not at the top"],
])
  test(`${name} gets no header: ${reason}`, async () => {
    const { output, findings } = await fixText(text, name, MIT);
    assert.is(output, text);
    assert.match(findings[0].hint, reason);
  });

for (const [name, above, header, below] of [
  [
    "a.html",
    '{% extends "b.html" %}\n{% load static %}\n',
    `{# Copyright 2026 Acme #}\n{# ${SPDX} #}\n\n`,
    "{% block c %}<p>x</p>{% endblock %}\n",
  ],
  [
    "subject.html",
    "{% load i18n %}\n",
    `{% comment %}\n  Copyright 2026 Acme\n  ${SPDX}\n{% endcomment %}`,
    "Hello {{ name }}\n",
  ],
  ["a.org", ":PROPERTIES:\n:ID: 1\n:END:\n", mit("#"), "#+title: A\n"],
  ["_posts/a.md", "---\nexcerpt: Short.\n---\n", `<!--\n  Copyright 2026 Acme\n  ${SPDX}\n-->\n\n`, "First.\n"],
])
  test(`${name} gets its header where it changes no output`, async () => {
    const { output } = await fixText(above + below, name, MIT);
    assert.is(output, above + header + below);
    assert.ok((await checkText(output, name, MIT)).ok);
    assert.is((await removeText(output, name, MIT)).output, above + below);
  });

test.run();
