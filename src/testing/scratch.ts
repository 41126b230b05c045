// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { run } from "../cli/run.js";

const base = realpathSync.native(mkdtempSync(join(tmpdir(), "boilersuite-test-")));
process.on("exit", () => rmSync(base, { recursive: true, force: true, maxRetries: 3 }));
let count = 0;

// Neither the user's git settings nor those of a hook that runs the tests may reach the tests' repositories.
for (const name of Object.keys(process.env)) if (name.startsWith("GIT_")) delete process.env[name];
writeFileSync(
  join(base, "gitconfig"),
  "[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n[protocol]\nallow = always\n",
);
Object.assign(process.env, { GIT_CONFIG_GLOBAL: join(base, "gitconfig"), GIT_CONFIG_NOSYSTEM: "1" });

export const IS_WINDOWS = process.platform === "win32";
export const BASE = base;

/** A new folder that holds `files`, and ways to work in it. */
export function scratch(files = {}) {
  const dir = join(base, String(count++));
  const path = (name) => join(dir, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  };
  const git = (...args) => execFileSync("git", args, { cwd: dir, encoding: "utf8", stdio: "pipe" });
  mkdirSync(dir);
  write(files);

  /** Runs the command line in this process. A string is split at its spaces. */
  async function cli(args, { input = "", cwd = ".", env = {}, isTerminal = false } = {}) {
    const [out, err] = [[], []];
    const code = await run(typeof args === "string" ? args.split(" ").filter(Boolean) : args, {
      cwd: path(cwd),
      env,
      input: Buffer.from(input),
      out: (data) => out.push(Buffer.from(data)),
      err: (data) => err.push(data),
      isTerminal: () => isTerminal,
    });
    const bytes = Buffer.concat(out);
    const headerFindings = bytes
      .toString()
      .matchAll(/^invalid boilerplate in (".*?"): |^(\S.*?):\d+:\d+: header-(?!present)/gm);
    const failed = Array.from(headerFindings, ([, quoted, plain]) => plain ?? JSON.parse(quoted));
    return { code, bytes, out: bytes.toString(), err: err.join(""), failed };
  }

  return {
    dir,
    path,
    write,
    git,
    cli,
    read: (name) => readFileSync(path(name), "utf8"),
    bytes: (name) => readFileSync(path(name)),
    /** Writes `more` and commits everything, at a date or in the middle of a year. */
    commit(when, more = {}) {
      write(more);
      git("add", "-A");
      git(
        "commit",
        "--allow-empty",
        "-qm",
        "Change",
        `--date=${typeof when === "number" ? `${when}-06-01T12:00:00Z` : when}`,
      );
      return git("rev-parse", "HEAD").trim();
    },
  };
}

export function repository(files = {}) {
  const tree = scratch(files);
  tree.git("init", "-q");
  return tree;
}
