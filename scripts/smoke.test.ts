// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, watch } from "node:fs";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CODE, GO, MIT_FLAGS, mit } from "../src/testing/samples.js";
import { BASE, IS_WINDOWS, repository, scratch } from "../src/testing/scratch.js";
import { EXECUTABLE, inProject, MANIFEST } from "./project.js";

// make smoke names an unpacked archive to test in place of the build, and the emulator under which that runs.
const { SMOKE_EXECUTABLE, SMOKE_EMULATOR } = process.env;
const IS_WINE = SMOKE_EMULATOR === "wine";
const alone = SMOKE_EXECUTABLE ?? scratch().path(basename(EXECUTABLE));
if (!SMOKE_EXECUTABLE) copyFileSync(EXECUTABLE, alone);
const run = (args, cwd, more = {}) =>
  spawnSync(alone, args.split(" "), { cwd, encoding: "utf8", timeout: 60_000, ...more });
const start = (args, cwd) => spawn(alone, args.split(" "), { cwd });
const many = (count, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.py`, content]));
const posix = IS_WINDOWS || IS_WINE ? test.skip : test;
/** Under Wine, the process that the test starts is not the one that does the work. */
const unlessWine = IS_WINE ? test.skip : test;

(IS_WINDOWS || IS_WINE ? test : test.skip)("Windows: backslashes, a drive letter and CRLF", () => {
  const files = {
    "src/deep/a.py": "x = 1\r\n",
    "src/gen/b.py": "x\r\n",
    ".gitignore": "out/\r\n",
    "out/c.py": "x\r\n",
    list: "src\\deep\\a.py\r\n",
  };
  const tree = scratch({
    ...files,
    "boilersuite.toml": 'author = "Acme"\r\nlicense = "MIT"\r\nyear = 2026\r\nskip = [\'src\\gen\']\r\n',
  });
  const top = IS_WINE ? `Z:${tree.dir.replaceAll("/", "\\")}` : tree.dir;
  const inLowerCase = top.charAt(0).toLowerCase() + top.slice(1);
  for (const args of [
    ".",
    "src\\deep",
    ".\\src\\deep\\a.py",
    "src\\**\\*.py",
    top,
    `${inLowerCase}\\src`,
    "--files-from list",
    "--config .\\boilersuite.toml src\\",
  ]) {
    const { status, stdout } = run(`--format json ${args}`, tree.dir);
    assert.equal(
      [status, JSON.parse(stdout).findings.map(({ path }) => path.slice(-"src/deep/a.py".length))],
      [1, ["src/deep/a.py"]],
      args,
    );
  }
  assert.is(run("--baseline known --update-baseline .", tree.dir).status, 0);
  assert.is(run(`--baseline known --fix ${top}`, tree.dir).status, 0);
  assert.is(tree.read("src/deep/a.py"), `${mit("#")}x = 1\n`.replaceAll("\n", "\r\n"));
  assert.not.match(tree.read("known"), "a.py");
  tree.write({
    "package.json": '{"workspaces":["apps/*"]}',
    "apps/w/package.json": '{"dependencies":{"g":"1"}}',
    "node_modules/g/package.json": '{"name":"g","license":"ISC"}',
  });
  assert.match(run("--dependencies .\\package.json --allow MIT", tree.dir).stdout, "g (ISC) is denied");
});

test("a copy runs alone, with no environment or with a job's NODE_OPTIONS", () => {
  for (const env of [{}, { NODE_OPTIONS: "--require ./absent.js --no-such-flag" }]) {
    assert.is(run("--no-config --author acme valid", inProject("fixture"), { env }).status, 0);
  }
  assert.match(
    run("-version").stdout,
    new RegExp(`^version: ${MANIFEST.version}\n commit: (?:[0-9a-f]{40}|unknown)\n$`),
  );
});

test("each invalid fixture is named", () => {
  const { status, stdout } = run("--no-config --author acme .", inProject("fixture/invalid"));
  const named = Array.from(stdout.matchAll(/^invalid boilerplate in "(.*?)"/gm), (match) => match[1]);
  assert.equal([status, named], [1, readdirSync(inProject("fixture/invalid")).sort()]);
  assert.is(named.length, readdirSync(inProject("boilerplate-templates")).length);
});

test("every part that loads on demand works, and errors cross between them", () => {
  const tree = scratch({
    "addheader.yml": "text: h.txt\n",
    "h.txt": "Anvil",
    "a.py": "x\n",
    "bom.xml": "<bom><components/></bom>",
    "bad.json": "{",
  });
  const cases = [
    ["--import", 1, "wrote boilersuite.toml"],
    ["--diff .", 1, "+# Anvil"],
    ["--format sarif .", 1, "partialFingerprints"],
    ["--print-license GPL-3.0-only", 0, "GNU GENERAL PUBLIC LICENSE"],
    ["--license MIT --author Acme --license-file --dependencies bom.xml --fix .", 0, 'created "LICENSE"'],
    ["--dependencies bad.json .", 2, "error: bad.json"],
    ["--cpuprofile cpu.json .", 0, "Checked 1 file"],
  ];
  for (const [args, code, text] of cases) {
    const { status, stdout, stderr } = run(args, tree.dir);
    assert.match(stdout + stderr, text);
    assert.is(status, code, args);
  }
  assert.ok(JSON.parse(tree.read("cpu.json")).nodes.length > 0);
});

unlessWine("a slow reader gets the whole report, and one that leaves ends the run quietly", async () => {
  const { dir } = scratch(many(1500, CODE));
  const slow = start("--format json .", dir);
  await sleep(1500);
  assert.is(JSON.parse(Buffer.concat(await slow.stdout.toArray())).findings.length, 1500);
  const left = start("--quiet .", dir);
  left.stdout.destroy();
  const [complaints, [code]] = await Promise.all([left.stderr.toArray(), once(left, "close")]);
  assert.equal([code, complaints], [1, []]);
});

posix("a pipe never blocks the run", () => {
  const tree = scratch({ "a.go": GO });
  execFileSync("mkfifo", [tree.path("pipe.go"), tree.path(".gitignore")]);
  assert.equal([run("--author acme .", tree.dir).status, run("--author acme pipe.go", tree.dir).status], [0, 2]);
});

posix("what cannot be read is an error, and the rest is still checked", () => {
  const tree = scratch({ "a.go": CODE, "secret.go": GO, "closed/b.go": GO });
  chmodSync(BASE, 0o755);
  for (const name of ["secret.go", "closed"]) chmodSync(tree.path(name), 0);
  const { status, stdout, stderr } = run("--author acme .", tree.dir, process.getuid() === 0 ? { uid: 65534 } : {});
  chmodSync(tree.path("closed"), 0o755);
  assert.match(
    stderr,
    "error: closed: cannot read the folder: permission denied\nerror: secret.go: cannot read it: permission denied\n",
  );
  assert.equal([status, stdout.includes('"a.go"')], [2, true]);
});

posix("a write that the system refuses leaves the file whole", () => {
  const body = CODE.repeat(1000);
  const tree = scratch({ "a.py": body });
  const { status, stderr } = spawnSync("sh", ["-c", `ulimit -f 8; "$0" ${MIT_FLAGS} --fix .`, alone], {
    cwd: tree.dir,
    encoding: "utf8",
  });
  assert.match(stderr, "a.py: cannot write it");
  assert.equal([status, tree.read("a.py") === body, readdirSync(tree.dir)], [2, true, ["a.py"]]);
});

unlessWine("a kill in the middle leaves each file wholly old or wholly new, and the next run finishes", async () => {
  const body = CODE.repeat(200);
  const tree = scratch(many(1500, body));
  const child = start(`${MIT_FLAGS} --fix .`, tree.dir);
  const closed = once(child, "close");
  const isWriting = () => readdirSync(tree.dir).some((name) => name.endsWith(".tmp"));
  const isUnderWay = () => ["f0.py", "f1.py", "f750.py", "f1499.py"].some((name) => tree.read(name) !== body);
  for (const end = Date.now() + 60_000; Date.now() < end && !(isUnderWay() && isWriting()); );
  child.kill("SIGKILL");
  await closed;
  const contents = () => new Set(Object.keys(many(1500)).map(tree.read));
  assert.equal([...contents()].sort(), [mit("#") + body, body]);
  assert.is(run(`${MIT_FLAGS} --fix .`, tree.dir).status, 0);
  // The killed run's temporary file is too young to be cleared.
  const left = readdirSync(tree.dir).filter((name) => !name.endsWith(".tmp"));
  assert.equal([contents().size, left.length], [1, 1500]);
});

(process.platform === "linux" && !SMOKE_EMULATOR ? test : test.skip)(
  "a 500 MB file is reported and fixed in under 150 MB",
  async () => {
    const tree = scratch();
    for (let megabytes = 0; megabytes < 500; megabytes += 10)
      appendFileSync(tree.path("a.go"), Buffer.alloc(10e6, "x := 1\n"));
    for (const [args, code] of [
      ["--author acme .", 1],
      ["--author acme --fix .", 0],
    ]) {
      const child = start(args, tree.dir);
      let peak = 0;
      for (; child.exitCode === null && child.signalCode === null; await sleep(5)) {
        peak = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1] ?? peak);
      }
      assert.equal([child.exitCode, peak > 0 && peak < 150_000], [code, true], `${peak} kB`);
    }
    rmSync(tree.dir, { recursive: true });
  },
);

posix("the Action's script takes its inputs as data", () => {
  const tree = scratch({ "my dir/a.py": "x\n", "b.py": "x\n" });
  const env = {
    PATH: process.env.PATH,
    BOILERSUITE: alone,
    INPUT_PATHS: "my dir\n",
    INPUT_LICENSE: "MIT",
    INPUT_AUTHOR: '$(touch pwned) "x"',
    INPUT_ARGS: "--years\nsingle",
  };
  const { status, stdout } = spawnSync("bash", [inProject("scripts/action.sh")], {
    cwd: tree.dir,
    env,
    encoding: "utf8",
  });
  assert.match(stdout, /^::error file=my dir\/a\.py,[^\n]*\$\(touch pwned\) "x"[^\n]*\n$/);
  assert.equal([status, readdirSync(tree.dir).sort()], [1, ["b.py", "my dir"]]);
});

const hasScript = process.platform === "linux" && !IS_WINE && spawnSync("script", ["--version"]).status === 0;

(hasScript ? test : test.skip)("a terminal gets the full format, colour and progress", () => {
  // Reading git's history is the one phase that shows at once, however fast the machine is.
  const tree = repository();
  tree.commit(2020, { "a.py": "x\n" });
  const env = { PATH: process.env.PATH, TERM: "xterm", EXECUTABLE: alone };
  const command = `"$EXECUTABLE" ${MIT_FLAGS} --years git .`;
  const { status, stdout } = spawnSync("script", ["-qec", command, "/dev/null"], {
    cwd: tree.dir,
    env,
    encoding: "utf8",
  });
  assert.match(stdout, "\r\x1b[KReading git's history\r\x1b[K");
  assert.match(stdout, "\x1b[1ma.py:1:1\x1b[0m: \x1b[31mheader-missing\x1b[0m The file has no licence header");
  assert.equal([status, stdout.includes("Checked 1 file: 1 problem, 1 fixable with --fix.\r\n")], [1, true]);
});

posix("after Ctrl-C, a fix says how many files it changed", async () => {
  const files = many(12_000, "x\n");
  const tree = scratch(files);
  const child = start(`${MIT_FLAGS} --fix --quiet .`, tree.dir);
  const watcher = watch(tree.dir, () => {
    watcher.close();
    child.kill("SIGINT");
  });
  const [errorText, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  const changed = Object.keys(files).filter((name) => tree.read(name) !== "x\n").length;
  assert.match(errorText.join(""), `Interrupted: ${changed} files were changed`);
  assert.equal([status, changed < 12_000], [130, true]);
});

test.run();
