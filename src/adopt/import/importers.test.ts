// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { repository, scratch } from "../../testing/scratch.js";

/** Imports, then expects `files` to pass, and each to come back byte for byte after its header is cut out at `«…»`. */
async function movesOver(setUp, files, { uncovered = [], args = "", make = scratch } = {}) {
  const map = (change) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));
  const whole = map((text) => text.replace(/[«»]/g, ""));
  const tree = make({ ...setUp, ...whole, ...Object.fromEntries(uncovered.map((name) => [name, "no header\n"])) });
  if (make === repository) tree.commit(2026);
  const imported = await tree.cli(`--year 2026 --import . ${args}`);
  assert.is(imported.code, 0, imported.out + imported.err);
  tree.write(map((text) => text.replace(/«[^»]*»/, "")));
  assert.equal(
    (await tree.cli("--year 2026 .")).failed,
    Object.keys(files)
      .filter((name) => files[name].includes("«"))
      .sort(),
  );
  await tree.cli("--year 2026 --fix .");
  for (const [name, text] of Object.entries(whole)) assert.is(tree.read(name), text);
  return { ...imported, tree };
}

test("unbeheader", async () => {
  const template =
    "template: |-\n  {comment_start} This file is part of Anvil {{1}}.\n  {comment_middle}\n  {comment_middle} Copyright (C) {dates} {owner}\n  {comment_end}\n";
  const { tree } = await movesOver(
    {
      ".header.yaml": `root: true\nowner: Acme\nstart_year: 2002\n${template}`,
      "plug/.header.yml": "owner: Ajax\nstart_year: 2026\n",
      "docs/.no-header": "",
    },
    {
      "a.sh": "#!/bin/sh\n«# This file is part of Anvil {1}.\n#\n# Copyright (C) 2002 - 2026 Acme\n\n»ls\n",
      "a.css": "«/* This file is part of Anvil {1}.\n *\n * Copyright (C) 2002 - 2026 Acme\n */\n\n»a {}\n",
      "plug/a.scss": "«// This file is part of Anvil {1}.\n//\n// Copyright (C) 2026 Ajax\n\n»a {}\n",
      "__init__.py": "",
    },
    { uncovered: ["docs/a.py", ".hidden.js", "a.cjs", "a.go"] },
  );
  tree.write({ "old.py": "# This file is part of Forge.\n# Copyright (C) 2002 - 2010 Smith\n\nx\n" });
  await tree.cli("--year 2026 --fix old.py");
  assert.is(tree.read("old.py"), "# This file is part of Anvil {1}.\n#\n# Copyright (C) 2002 - 2026 Acme\n\nx\n");
});

test("addheader", async () => {
  const rule = "#".repeat(21);
  const config =
    'root: src\ntext: h.txt\npatterns: ["*.py", "~skip_*"]\npath_exclude: ["*/gen/*"]\nsep-len: 20\nsep_len: 5\nempty: no\n';
  const { out } = await movesOver(
    { "addheader.yml": config, "h.txt": "Anvil\n  Copyright Acme\n" },
    { "src/a.py": `#!/usr/bin/python\n«${rule}\n# Anvil\n# Copyright Acme\n#\n${rule}\n»x\n`, "src/empty.py": "" },
    { uncovered: ["a.py", "src/skip_me.py", "src/x/gen/a.py"] },
  );
  assert.match(out, "not carried over: sep_len");
});

test("addheader with notebooks and the default rule", async () => {
  const notebook = JSON.stringify({ cells: [], metadata: {}, nbformat: 4, nbformat_minor: 4 });
  const tree = scratch({
    "addheader.cfg": "root: .\ntext: h.txt\njupyter: true\n",
    "h.txt": "Anvil",
    "a.ipynb": notebook,
  });
  await tree.cli("--import");
  await tree.cli("--fix .");
  const [{ metadata, source }] = JSON.parse(tree.read("a.ipynb")).cells;
  assert.equal(
    [metadata.tags, source.join("")],
    [["header", "hide-cell"], `${"#".repeat(79)}\n# Anvil\n${"#".repeat(79)}`],
  );
});

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is Python's
const TEMPLATE = "(c) ${years} $owner, $projectname $$\n";
test("licenseheaders from pre-commit", async () => {
  const hook =
    'repos:\n- repo: x\n  rev: v0.8.8\n  hooks:\n  - id: licenseheaders\n    exclude: ^(old/|b\\.py$)\n    args: [-t, h.tmpl, -cy, -o, "Acme, inc.", -n, Anvil, -x, "docs/*", -f]\n';
  await movesOver(
    { ".pre-commit-config.yaml": `##\n## (c) 2021 Acme, inc., Anvil $\n##\n${hook}`, "h.tmpl": TEMPLATE },
    {
      "a.py": "# pylint: skip-file\n«#\n# (c) 2026 Acme, inc., Anvil $\n#\n»x\n",
      "a.js": "«/*\n * (c) 2026 Acme, inc., Anvil $\n */\n»x\n",
    },
    { uncovered: ["docs/x/conf.py", "old/a.py", "b.py", "a.php"] },
  );
});

test("licenseheaders from a Makefile or from the user, with a template that runs into its frame", async () => {
  const files = {
    "src/a.py": "«#\n# (c) 2019-2021 Acme, Anvil $#\n»x\n",
    "src/b.py": "#\n# (c) 2019-2021 Acme, Anvil $#\n",
  };
  const args = "-t h.tmpl -y 2019-2021 -o Acme -n Anvil -d src -E .py";
  const uncovered = ["a.py", "src/a.js"];
  await movesOver(
    {
      Makefile: `OWNER = Acme\nh:\n\tlicenseheaders \\\n\t  ${args.replace("Acme", '"$(OWNER)"')} && ls\n`,
      "h.tmpl": TEMPLATE.trim(),
    },
    files,
    { uncovered },
  );
  await movesOver({ "h.tmpl": TEMPLATE.trim() }, files, { uncovered, args: `-- ${args}` });
});

test("licenseheaders' built-in wording is learned from the files", async () => {
  const header = "#\n# Copyright (c) 2026 Acme.\n#\n# Whatever the tool's own text says.\n#\n";
  await movesOver({}, { "a.py": `«${header}»x\n`, "b.py": header }, { args: "-- -t apache -cy -o Acme" });
});

test("topmark, in both schemas", async () => {
  const block = (mark, name) =>
    ["topmark:header:start", "", `  file_relpath : ${name}`, "  owner        : Acme", "", "topmark:header:end"]
      .map((line) => `${mark}${line}`.trimEnd())
      .join("\n");
  const fields = '[fields]\nowner = "Acme"\n[header]\nfields = ["file_relpath", "owner"]\n';
  const files = {
    "d/a.sh": `#!/bin/sh\n«\n${block("# ", "d/a.sh")}\n\n»ls\n`,
    "a.sql": `«/*\n${block("* ", "a.sql")}\n*/\n\n»select 1;\n`,
    "a.md": `«<!--\n${block("", "a.md")}\n-->\n\n»Text\n`,
    "empty.rb": "",
    "d/tasks.json": `«${block("// ", "d/tasks.json")}\n\n»// Tasks\n{}\n`,
  };
  const selection = '[files]\nexclude_file_types = ["toml"]\nexclude_patterns = ["gen/"]\n';
  const policy = "[policy_by_type.python]\nallow_header_in_empty_files = true\n";
  await movesOver(
    { "topmark.toml": fields + selection + policy },
    { ...files, "e.py": `«${block("# ", "e.py")}\n»` },
    { uncovered: ["gen/a.py", "a.lua", "d/plain.json"] },
  );
  const old = `${fields}${selection}relative_to = "."\n[policy]\nadd_only = true\n`.replace(/^\[/gm, "[tool.topmark.");
  const { tree } = await movesOver({ "pyproject.toml": old }, files);
  assert.match(tree.read("boilersuite.toml"), 'edits = "add-only"');
});

const HCL =
  'schema_version = 1\n/* note */\nproject {\n  copyright_holder = "Acme" // us\n  copyright_year = 2019\n  header_ignore = [\n    "gen/**", # made\n  ]\n}\ndispatch {\n}\n';
test("copywrite, with and without git, in both spellings", async () => {
  const files = {
    "a.go": "«// Copyright Acme 2019, 2026\n\n»package a\n",
    "b.go": "«// Copyright Acme 2019, 2026\n\n»//go:build linux\n\npackage a\n",
    "a.ts": "«/**\n * Copyright Acme 2019, 2026\n */\n\n»let a\n",
    "b.py": "# Copyright Acme 2019, 2026\n\nx\n",
    "old.py": "# Copyright (c) Acme\n\nx\n",
  };
  for (const make of [scratch, repository]) {
    const { out, tree } = await movesOver({ ".copywrite.hcl": HCL }, files, {
      make,
      uncovered: ["gen/a.go", ".github/workflows/a.yml"],
    });
    assert.match(out, "not carried over: dispatch");
    tree.write({ "later.proto": "message A {}\n" });
    assert.equal((await tree.cli("--force-skip later.proto")).failed, ["later.proto"]);
  }
});

const pom = (inside, plugin) =>
  `<project>${inside}${plugin ? `<build><plugins><plugin><groupId>com.mycila</groupId><artifactId>license-maven-plugin</artifactId><configuration>${plugin}</configuration></plugin></plugins></build>` : ""}</project>`.replaceAll(
    "@{",
    "${",
  );

test("Maven, with modules, properties, mappings, a style of its own and a policy", async () => {
  const top = pom(
    "<artifactId>top</artifactId><inceptionYear>2008</inceptionYear><modules><module>m</module></modules><properties><who>Acme</who></properties>",
    `<properties><owner>@{who}</owner></properties><mapping><xyz>Mine</xyz></mapping>
     <licenseSets><licenseSet><header>h.txt</header><excludes><exclude>pom.xml</exclude><exclude>gen/**</exclude></excludes>
     <inlineHeaderStyles><inlineHeaderStyle><name>mine</name><firstLine>(*</firstLine><beforeEachLine><![CDATA[ ~ ]]></beforeEachLine><endLine>*)EOL</endLine></inlineHeaderStyle></inlineHeaderStyles>
     </licenseSet></licenseSets><dependencyEnforce>true</dependencyEnforce><dependencyPolicies>
     <dependencyPolicy><type>ARTIFACT_PATTERN</type><rule>DENY</rule><value>org.bad:*:jar:1.*</value></dependencyPolicy></dependencyPolicies>`,
  );
  const module = pom(
    "<parent><artifactId>top</artifactId></parent><artifactId>m</artifactId>",
    '<licenseSets><licenseSet><excludes combine.children="append"><exclude>own/**</exclude></excludes></licenseSet></licenseSets>',
  );
  const { tree, out } = await movesOver(
    {
      "pom.xml": top,
      "m/pom.xml": module,
      "h.txt": "Copyright @{year} @{owner}\n@{file.name} of @{project.name} @{none:v1}\n".replaceAll("@{", "${"),
    },
    {
      "A.java": "«/*\n * Copyright 2008 Acme\n * A.java of top v1\n */\n»class A {}\n",
      "own/a.xyz": "«(*\n ~ Copyright 2008 Acme\n ~ a.xyz of top v1\n*)\n\n»x\n",
      "m/a.xml": '<?xml version="1.0"?>\n«<!--\n\n    Copyright 2008 Acme\n    a.xml of m v1\n\n-->\n»<r/>\n',
    },
    { uncovered: ["gen/A.java", "m/gen/A.java", "m/own/A.java", "m/target/A.java", "README.md"] },
  );
  assert.match(tree.read("boilersuite.toml"), 'deny = ["package:org.bad:*@1.*"]');
  assert.match(out, "mvn -B dependency:list | boilersuite --dependencies -");
});

test("Maven, with several sets: a built-in header, and several under a preamble", async () => {
  const sets = `<licenseSets>
    <licenseSet><header>com/mycila/maven/plugin/license/templates/MIT.txt</header><includes><include>a/**</include></includes></licenseSet>
    <licenseSet><multi><preamble>Either:</preamble><inlineHeader>One</inlineHeader><inlineHeader>Two</inlineHeader><separator>~~~</separator></multi><includes><include>b/*.py</include></includes></licenseSet>
  </licenseSets>`;
  const learned = "#\n# Copyright © 2012 Acme\n#\n\n";
  await movesOver(
    { "pom.xml": pom("<inceptionYear>2012</inceptionYear><organization><name>Acme</name></organization>", sets) },
    { "a/a.sh": `«${learned}»ls\n`, "b/a.py": "«#\n# Either:\n#\n# One\n#\n# ~~~\n#\n# Two\n#\n\n»x\n" },
    { uncovered: ["b/a.sh", "c.py"] },
  );
});

test("it says which findings come from strictness, and what would accept them", async () => {
  const tree = scratch({ ".copywrite.hcl": HCL, "a.go": "// Copyright Acme 2019\npackage a\n", "b.go": "package a\n" });
  const { code, out } = await tree.cli("--import");
  assert.is(code, 1);
  assert.match(
    out,
    /1 file: (?:only the comment style|no blank line).*a\.go.*\n.*accept it with .*\n {2}1 file: the file has no licence header \(b\.go\)/,
  );
  assert.match(out, "in CI, run: boilersuite .");
});

const aliases = Array.from(
  { length: 12 },
  (_, index) => `k${index + 1}: &k${index + 1} [${Array(9).fill(`*k${index}`)}]`,
).join("\n");
// biome-ignore format: a table
const REFUSED = [
  [{ "a.py": "" }, "found no set-up"],
  [{ ".copywrite.hcl": HCL, "topmark.toml": "" }, "topmark (topmark.toml) and copywrite (.copywrite.hcl): choose one with --from"],
  [{ ".copywrite.hcl": HCL, "boilersuite.toml": "" }, "never overwritten"],
  [{ ".copywrite.hcl": "project {\n  license = MIT\n}" }, ".copywrite.hcl:2: invalid HCL"],
  [{ ".copywrite.hcl": 'project {\n  license = "MTI"\n}' }, ".copywrite.hcl:2: MTI is not an SPDX licence id"],
  [{ ".header.yaml": "owner: a\n b: [" }, ".header.yaml:1: invalid YAML"],
  [{ ".header.yaml": "owner: a\ncolour: b" }, ".header.yaml:2: colour is not one of"],
  [{ "addheader.yml": `k0: &k0 [x]\n${aliases}` }, "addheader.yml:1: invalid YAML"],
  [{ "topmark.toml": '[header]\nfields = ["nope"]' }, "topmark.toml:2: the field nope has no value"],
  [{ "pom.xml": "<project>\n<!-- license-maven-plugin --><a></project>" }, "pom.xml:2: invalid XML"],
  [{ "pom.xml": `<!DOCTYPE p [\n<!ENTITY a "b">]>${pom("", "<inlineHeader>&a;</inlineHeader>")}` }, "pom.xml:2: XML entity declarations"],
];
for (const [files, message] of REFUSED) {
  test(`refused: ${message}`, async () => {
    const tree = scratch(files);
    const { code, err } = await tree.cli("--import");
    assert.match(err, message);
    assert.equal([code, readdirSync(tree.dir).sort()], [2, Object.keys(files).sort()]);
  });
}

const APACHE = "Copyright 2026 Acme\nLicensed under the Apache License.";
const [HASHED, SLASHED] = ["#", "//"].map((mark) => `«${APACHE.replace(/^/gm, `${mark} `)}\n\n»x\n`);

test("Kubernetes' templates, with the paths that its script skips", async () => {
  const setUp = {
    "hack/boilerplate/boilerplate.go.txt": `/*\n${APACHE.replace("2026", "YEAR")}\n*/\n\n`,
    "hack/boilerplate/boilerplate.sh.txt": "",
    "hack/boilerplate/boilerplate.py": "skipped_dirs = ['third_party', 'test/data']\n",
  };
  await movesOver(
    setUp,
    { "a.go": `«/*\n${APACHE}\n*/\n\n»x\n`, "a.sh": HASHED },
    { uncovered: ["pkg/test/data/a.go", "a.js"] },
  );
});

test("skywalking-eyes", async () => {
  const setUp = {
    ".licenserc.yaml":
      "header:\n  license: { spdx-id: Apache-2.0, copyright-owner: Acme }\n  paths-ignore: ['.licenserc.yaml', 'docs/**/*.md', 'gen']\n",
  };
  await movesOver(setUp, { "a.go": SLASHED, "a.yaml": HASHED }, { uncovered: ["docs/a/b.md", "gen/a.go"] });
});

test("hawkeye", async () => {
  const setUp = {
    "licenserc.toml":
      'headerPath = "h.txt"\nincludes = ["*.rs"]\nexcludes = ["src/copied.rs"]\n[properties]\ninceptionYear = 2026\ncopyrightOwner = "Acme"\n',
    "h.txt": APACHE.replace("2026 Acme", '{{ props["inceptionYear"] }} {{ props["copyrightOwner"] }}'),
  };
  await movesOver(setUp, { "src/a.rs": SLASHED }, { uncovered: ["src/copied.rs", "a.py"] });
});

test("addlicense, from a Makefile or a hook", async () => {
  const hook =
    "repos:\n- repo: local\n  hooks:\n  - id: addlicense\n    args: [-c, Acme, -ignore, 'gen/**']\n    exclude: ^\\.\n";
  for (const setUp of [
    { Makefile: "check:\n\tgo run github.com/google/addlicense@v1 -check -c 'Acme' -ignore 'gen/**' .\n" },
    { ".pre-commit-config.yaml": hook },
  ])
    await movesOver(setUp, { "a.go": SLASHED, "a.sh": HASHED }, { uncovered: ["gen/a.go", "a.md"] });
});

test.run();
