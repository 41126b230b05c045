// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratch } from "../../testing/scratch.js";

// An import checks the files that the old tool checked. Each project below has a file without a header in every place.

const JAVA = "/*\n * Copyright 2024 Acme\n */\npackage a;\n";
const HEADER_FILE = "/*\n * Copyright 2024 Acme\n */\n";
const hook = (keys, top = "") =>
  `${top}repos:\n- repo: x\n  hooks:\n  - id: insert-license\n    args: [--license-filepath, L]\n${keys.map((key) => `    ${key}\n`).join("")}`;
const withHook = (...args) => ({ ".pre-commit-config.yaml": hook(...args), L: "Copyright 2024 Acme\n" });
const gradle = (text, more = {}) => ({ "build.gradle": text, "h.txt": HEADER_FILE, ...more });
const make = (...calls) => ({
  Makefile: `lic:\n${calls.map((call) => `\taddlicense -check -c Acme -l mit ${call}\n`).join("")}`,
});
const rat = (exclude) =>
  `<project><build><plugins><plugin><artifactId>apache-rat-plugin</artifactId><configuration><excludes><exclude>pom.xml</exclude><exclude>${exclude}</exclude></excludes></configuration></plugin></plugins></build></project>`;

for (const [what, setUp, checked, unchecked] of [
  [
    "insert-license: [^/]* stays in its folder",
    withHook(["files: \\.py$", "exclude: ^tests/[^/]*$"]),
    ["tests/unit/t.py"],
    ["tests/t.py"],
  ],
  [
    "insert-license: files and types both apply",
    withHook(["files: ^(src|lib)", "types: [python]"]),
    ["src/a.py"],
    ["src/a.js", "b.py"],
  ],
  [
    "insert-license: the top-level files apply too",
    withHook(["files: \\.py$"], "files: ^src/\n"),
    ["src/a.py"],
    ["src/a.js", "b.py"],
  ],
  [
    "insert-license: types by name, and exclude_types",
    withHook(["types_or: [dockerfile, yaml]", "exclude_types: [yaml]"]),
    ["Dockerfile"],
    ["a.yaml", "a.py"],
  ],
  [
    "insert-license: what is not understood narrows nothing",
    withHook(["files: ^(?!x).*\\.py$", "types: [python]"]),
    ["a.py", "x.py"],
    ["a.js"],
  ],
  [
    "spotless: the last targetExclude counts",
    gradle("spotless { java {\ntargetExclude 'src/a/**'\ntargetExclude 'src/b/**'\nlicenseHeaderFile 'h.txt'\n} }"),
    ["src/a/A.java"],
    ["src/b/B.java", "src/package-info.java"],
  ],
  [
    "spotless: another project",
    gradle("project(':core') {\nspotless { java { licenseHeaderFile rootProject.file('h.txt') } }\n}"),
    ["core/src/A.java"],
    ["other/src/A.java"],
  ],
  [
    "spotless: a format's default targets",
    gradle("spotless { protobuf { licenseHeaderFile 'h.txt' } }"),
    ["p/a.proto"],
    ["src/A.java"],
  ],
  ["addlicense: every call counts", make("cmd", "pkg/api"), ["cmd/a.go", "pkg/api/a.go"], ["pkg/other/a.go"]],
  ["addlicense: one star stays in its folder", make("-ignore 'gen/*' cmd gen"), ["gen/deep/a.go"], ["gen/a.go"]],
  [
    "hawkeye 6: baseDir and the default excludes",
    { ".licenserc.toml": 'baseDir = "core"\ninlineHeader = "Copyright 2024 Acme"\n' },
    ["core/a.rs"],
    ["a.rs", "core/.yarn/y.cjs"],
  ],
  [
    "hawkeye 7",
    {
      "licenserc.toml":
        '[header]\ntext = "Copyright 2024 {{ props.owner }}"\n[files]\nincludes = ["**/*.rs"]\nexcludes = ["gen/**"]\n[props]\nowner = "Acme"\n',
    },
    ["target/a.rs"],
    ["gen/a.rs", "a.py"],
  ],
  [
    "rat: %regex and the default excludes",
    { "pom.xml": rat("%regex[.*Gen.*]"), "A.java": JAVA, "B.java": JAVA, "C.java": JAVA },
    ["src/D.java"],
    ["src/XGen.java", ".mvn/a.xml"],
  ],
])
  test(what, async () => {
    const tree = scratch({
      ...setUp,
      ...Object.fromEntries([...checked, ...unchecked].map((name) => [name, "x = 1\n"])),
    });
    await tree.cli("--import .");
    assert.equal((await tree.cli(".")).failed, checked);
  });

test("a Gradle line with an odd quote and many interpolations does not hang", async () => {
  const tree = scratch(
    gradle(
      `spotless { java { licenseHeader '/*\\n' + ' * Copyright 2024 Acme\\n' + ' */' } }\ndef a = /"${"$".concat("{x}").repeat(60)}/\n`,
      { "src/A.java": JAVA },
    ),
  );
  assert.is((await tree.cli("--import .")).code, 0);
});

test.run();
