// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The reports that people read, and the habits that they bring from other tools.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fix, renderLicense } from "../index.js";
import { RULES } from "../rule-docs.js";
import { MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { IS_WINDOWS, scratch } from "../testing/scratch.js";

const CONFIG = 'author = "Acme"\nlicense = "MIT"\nyear = 2026\n';
const LICENSE = renderLicense("MIT", MIT);
const tags = (license) => `# SPDX-FileCopyrightText: 2020 Acme\n# SPDX-License-Identifier: ${license}\n`;
const project = (name, files) => ({
  [`${name}/boilersuite.toml`]: "license-file = true\n",
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])),
});

const notices = (from) => `[dependencies]\nfrom = "${from}"\nthird-party = "NOTICES.md"\n`;

/** A tree with a finding of every rule id. `header-present` needs --remove. */
const EVERY_RULE = {
  "boilersuite.toml": `${CONFIG}[dependencies]\nfrom = "bom.json"\nallow = ["MIT"]\n[[overrides]]\npaths = ["*.xyz"]\nunknown-types = "report"\n`,
  ...Object.fromEntries(
    Object.entries(RULES).flatMap(([id, { wrong }]) =>
      id.startsWith("header-") ? [[`h/${id}.sh`, `${wrong}\n`]] : [],
    ),
  ),
  "h/header-year.sh": mit("#", "2026-2019"),
  "a.xyz": "x\n",
  "bom.json": JSON.stringify({
    bomFormat: "CycloneDX",
    components: [
      { name: "a", version: "1" },
      { name: "b", licenses: [{ expression: "ISC" }] },
    ],
  }),
  "n1/boilersuite.toml": notices("package.json"),
  "n1/package.json": "{}",
  "n2/boilersuite.toml": notices("package.json"),
  "n2/package.json": "{}",
  "n2/NOTICES.md": "By hand.\n",
  "n3/boilersuite.toml": notices("../bom.json"),
  ...project("missing", { "package.json": '{"license": "ISC"}' }),
  ...project("twice", { LICENSE: `${LICENSE}No resale.\n`, COPYING: LICENSE }),
  ...project("named", { COPYING: LICENSE.replace("2026 Acme", "[year] [fullname]") }),
  "r/boilersuite.toml": 'root = true\nreuse = true\n[dependencies]\ndeny = ["Zlib"]\n',
  "r/a.py": `${["MIT AND", "Nonsense", "GPL-3.0", "Zlib"].map(tags).join("")}# SPDX-SnippetBegin\n`,
  "r/LICENSES/ISC.txt": "x",
  "r/LICENSES/Own.txt": "x",
};

test("concise has exactly one line for each finding of the JSON report, for every rule id", async () => {
  const tree = scratch(EVERY_RULE);
  const seen = new Set();
  for (const args of [".", "--remove h/header-present.sh"]) {
    const { findings } = JSON.parse((await tree.cli(`--format json ${args}`)).out);
    const lines = findings.map(
      ({ path, line, column, rule, message }) => `${path}:${line}:${column}: ${rule} ${message}\n`,
    );
    assert.is((await tree.cli(`--format concise ${args}`)).out, lines.join(""));
    const full = (await tree.cli(`--format full ${args}`)).out;
    assert.equal(full.match(/^\S.*\n/gm), lines);
    assert.is(full.split("\n\n").filter((block) => block.includes("\n  help: ")).length, findings.length);
    for (const { rule } of findings) seen.add(rule);
  }
  assert.equal([...seen].sort(), Object.keys(RULES).sort());
});

for (const [id, { wrong, right }] of Object.entries(RULES).filter(([id]) => /^header-(?!present|year)/.test(id))) {
  test(`the examples of ${id} are wrong and right`, async () => {
    const { out } = await scratch({ "wrong.sh": `${wrong}\n`, "right.sh": `${right}\n` }).cli(
      `${MIT_FLAGS} --format concise .`,
    );
    assert.match(out, new RegExp(`^wrong.sh:\\d+:\\d+: ${id} .*\\n$`));
  });
}

test("full names the problem, shows a line to paste, and gives one action on each help line", async () => {
  const tree = scratch({
    "a.py": mit("#", "2019").replace("MIT", "ISC"),
    "b.py": "# Copyright 2020 Other Ltd\n",
    "c.py": mit("#", "2019"),
  });
  const { out, err } = await tree.cli(`${MIT_FLAGS} --years current .`, { isTerminal: true, env: { NO_COLOR: "1" } });
  assert.match(out, "a.py:2:28: header-license The header names the licence ISC, not MIT\n");
  assert.match(
    out,
    "b.py:1:18: header-author The header names Other Ltd, not Acme\n  expected: # Copyright 2026 Acme\n  found:    # Copyright 2020 Other Ltd\n  help: ",
  );
  assert.match(out, "c.py:1:13: header-year The header has a bad year: 2019 should be 2019-2026\n");
  assert.is(err, "Checked 3 files: 3 problems, 1 fixable with --fix.\n");
});

test("the flag wins over the key, the key over the terminal, and a pipe gets text with the real cause", async () => {
  const firstLine = async (config, args, isTerminal) =>
    (
      await scratch({ "boilersuite.toml": CONFIG + config, "a.py": "x\n" }).cli(args, {
        isTerminal,
        env: { NO_COLOR: "1" },
      })
    ).out
      .split("\n", 2)
      .join("|");
  const finding = "a.py:1:1: header-missing The file has no licence header";
  assert.is(
    await firstLine("", "", false),
    `invalid boilerplate in "a.py": The file has no licence header|  ${finding}`,
  );
  assert.is(await firstLine("", "", true), `${finding}|  expected: # Copyright 2026 Acme`);
  assert.is(await firstLine('format = "concise"', "", true), `${finding}|`);
  assert.is(await firstLine('format = "json"', "", false), '{|  "version": 1,');
  assert.is(await firstLine('format = "json"', "--format concise", false), `${finding}|`);
});

(IS_WINDOWS ? test.skip : test)("an awkward file name stays one harmless line", async () => {
  const tree = scratch({ "a\n::error::\x1b[2J.py": "x\n" });
  for (const format of ["full", "concise"])
    assert.match(
      (await tree.cli(`${MIT_FLAGS} --format ${format} .`)).out,
      /^a\\n:\\u003aerror::\\u001b\[2J\.py:1:1: /,
    );
});

test("FORCE_COLOR colours a pipe, unless it is 0 or NO_COLOR is set", async () => {
  const isColoured = async (env) =>
    (await scratch({ "a.py": "x\n" }).cli(`${MIT_FLAGS} .`, { env })).out.includes("\x1b[");
  const envs = [{ FORCE_COLOR: "1" }, { FORCE_COLOR: "0" }, { FORCE_COLOR: "1", NO_COLOR: "1" }];
  assert.equal(await Promise.all(envs.map(isColoured)), [true, false, false]);
});

// biome-ignore format: a table
for (const [args, config, advice] of [
  ["--exclude x .", "", "did you mean --skip?"], ["--dry-run .", "", "did you mean --diff?"], ["--check .", "", "by default"],
  ["-c Acme .", "", "did you mean --author?"], ["check .", CONFIG, "no subcommands"], [".", "exclude = []", "did you mean skip?"],
  [".", "ignore = []", "did you mean skip?"], ["", undefined, "boilersuite --import"], ["--explain header-yaer", "", "did you mean header-year?"],
]) {
  test(`${args} ${config ?? ""} leads to ${advice}`, async () => {
    const { code, err } = await scratch({ "a.py": mit("#"), ...(config && { "boilersuite.toml": config }) }).cli(args);
    assert.equal([code, err.includes(advice)], [2, true], err);
  });
}

test("-v and -q work, and --diff ends with what would change", async () => {
  const tree = scratch({ "boilersuite.toml": CONFIG, "a.py": mit("#"), "b.py": "x\n" });
  assert.match((await tree.cli("-v")).out, 'validated "a.py"');
  assert.is((await tree.cli("-q")).err, "");
  assert.is((await tree.cli("--diff")).err, "2 files checked, 1 skipped, 1 would change\n");
  assert.is(
    (await tree.cli("--diff --format full")).err,
    "Checked 2 files: 1 file would change.\nLeft out: 1 file without need of a header. Add --verbose to list them.\n",
  );
});

test("--explain prints a rule's entry, unless a file has that name", async () => {
  assert.match(
    (await scratch().cli("--explain header-year")).out,
    /^header-year: .*Wrong:.*Right:.*Settings: years, /s,
  );
  assert.match((await scratch({ "header-year": "x" }).cli("--explain header-year")).out, /^file: +header-year\n/);
});

test("full ends with the cause that most findings share", async () => {
  const theirs = Array.from({ length: 12 }, (_, index) => [`lib/zip/${index}.py`, "# Copyright 2020 Other\n"]);
  const { err } = await scratch({ ...Object.fromEntries(theirs), "a.py": "x\n" }).cli(`${MIT_FLAGS} --format full .`);
  assert.match(err, "12 of the 13 problems have one cause: the header names Other, not Acme.\nhelp: ");
  assert.match(err, 'skip = ["lib/zip/"]');
});

test("a hint never offers to skip a whole folder for one file of another party", async () => {
  const own = "# Copyright 2020 Acme\n# SPDX-License-Identifier: MIT\n";
  const files = { "a.py": "x\n", "src/a.py": own, "src/b.py": own, "src/c.py": own };
  const { out } = await scratch({ ...files, "src/zip.py": own.replace("Acme", "Other") }).cli("--init .");
  assert.match(out, "(src/zip.py)\n    If a file is another party's, add its path to `skip`.");
});

test("an aborted fix stops between two batches, and has counted every change", async () => {
  const names = Array.from({ length: 4500 }, (_, index) => `${index}.py`);
  const tree = scratch(Object.fromEntries(names.map((name) => [name, "x\n"])));
  const controller = new AbortController();
  let last = {};
  const onProgress = (_, progress) => {
    last = progress;
    if (progress.phase === "writing") controller.abort();
  };
  const error = await fix(".", { ...MIT, cwd: tree.dir, signal: controller.signal, onProgress }).catch(
    (thrown) => thrown,
  );
  const changed = names.filter((name) => tree.read(name) !== "x\n").length;
  assert.equal([error.name, last.changed, last.total, changed < 4500], ["AbortError", changed, 4500, true]);
});

test("a key that is there twice, or in the wrong section, is named", async () => {
  const errorFor = async (config) => (await scratch({ "boilersuite.toml": config }).cli(".")).err;
  assert.match(await errorFor('years = "any"\nyears = "git"\n'), "The file has years twice");
  assert.match(await errorFor("[dependencies]\n[dependencies]\n"), "The file has [dependencies] twice");
  assert.match(
    await errorFor('[dependencies.licenses]\nthird-party = "N.md"\n'),
    "third-party is in the wrong section",
  );
});

test.run();
