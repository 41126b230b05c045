// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText } from "../index.js";
import { MIT, mit } from "../testing/samples.js";

const REFUSED = undefined;

// Each row is a file, and how it starts after --fix.
// biome-ignore format: a table
const FILES = [
  ["a.sql", "{%- set n = 3 -%}\nselect {{ n }}\n", "{#"],
  ["a.sql", "select * from {{ ref('orders') }}\n", "{#"],
  ["a.sql", "select {{ .Column }}\n", "{{/*"],
  ["a.sql", "select {{ column }}\n", REFUSED],
  ["a.sql", "select '{{a,b},{c,d}}' -- {% if %}\n", "--"],
  ["a.sls", "{{ name }}:\n  pkg.installed\n", "{#"],
  ["layouts/a.html", '{{ define "main" }}x{{ end }}\n', "{{/*"],
  ["a.html", "{{#if a}}x{{/if}}\n", "{{!--"],
  ["a.html", "<#if a>x</#if>\n", "<#--"],
  ["a.html", "[#if a]x[/#if]\n", "[#--"],
  ["a.html", '{% block body %}\n', REFUSED],
  ["a.html", "<pre>{{ .Title }}</pre>\n", REFUSED],
  ["a.xml", '<?xml version="1.0"?>\n<a>{{ b }}</a>\n', REFUSED],
  ["a.yaml", "{{ ansible_managed | comment }}\nport: {{ port }}\n", "{#"],
  ["templates/a.yaml", "kind: Pod\nname: {{ .Release.Name }}\n", "{{/*"],
  ["a.yaml", "port: {{ port }}\n", REFUSED],
  ["a.yaml", '- name: "{{ a }}"\n  msg: hello {{ b }}\n  text: |\n    {% if c %}\n', "#"],
  ["a.py", "{% if cookiecutter.cli %}\nimport sys\n{% endif %}\n{{ cookiecutter.name }}\n", "{#"],
  ["a.py", "import {{ name }}\n", REFUSED],
  ["a.py", 'a = "{{ b }}"\nc = """\n{% if d %}\n"""\n', "#"],
  ["a.jsx", "const a = <b style={{ c }} />;\n", "//"],
  ["a.ftl", "[#if true]y[/#if]\n", "[#--"],
  ["a.j2", '#jinja2: line_statement_prefix:"%"\n% if a\n', REFUSED],
  ["a.j2", '<?xml version="1.0"?>\n{%- if a %}\n', "{#"],
  ["a.j2", "#!/bin/sh\n{%- if a %}\n", REFUSED],
  ["a.sh.eex", "#!/bin/sh\nexec ./<%= name %>\n", "#!/bin/sh\n<%!--"],
  ["a.astro", "\n---\nconst a = 1;\n---\n", "\n---\n//"],
  ["a.astro", "<!-- a -->\n---\nconst a = 1;\n---\n", REFUSED],
  ["a.mdoc", "---\ntitle: A\n---\n", REFUSED],
  ["a.mdoc", ".Dd May 1\n", '.\\"'],
  ["requirements.apt", "gcc\nmake\n", REFUSED],
  ["a.props", "a=b\n", REFUSED],
  ["proguard-rules.pro", "# Add rules here.\n", "# Copyright"],
  ["a.cmd", ":; echo hi; exit\n@echo off\n", REFUSED],
  ["a.bat", '@echo off\nperl -x "%~f0" %*\n', REFUSED],
  ["a.js", "var a;\n//# sourceMappingURL=a.js.map\n", REFUSED],
  ["a.js", "var a=1;".repeat(200), REFUSED],
];

for (const [name, text, start] of FILES) {
  test(`${name} ${JSON.stringify(text.slice(0, 60))} ${start ? `gets ${JSON.stringify(start)}` : "is refused"}`, async () => {
    const { output, findings } = await fixText(text, name, MIT);
    if (!start) return assert.equal([output, findings.length], [text, 1]);
    assert.ok(output.startsWith(start) && output !== text, output);
    assert.equal((await checkText(output, name, MIT)).findings, []);
    assert.is((await removeText(output, name, MIT)).output, text);
  });
}

test("a template that has the header in its own language's comment still passes", async () => {
  assert.ok((await checkText(`${mit("--")}select {{ ref('a') }}\n`, "a.sql", MIT)).ok);
});

test("[types] says that a file with tags is no template", async () => {
  const { output } = await fixText("<p>{{ a }}</p>\n", "a.html", { ...MIT, types: { "*.html": "html" } });
  assert.match(output, /^<!--/);
});

test.run();
