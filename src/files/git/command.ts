// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { spawn, spawnSync } from "node:child_process";
import { isAbsolute } from "node:path";
import { BoilersuiteError } from "../../errors.js";
import { forShell } from "../../spelling.js";
import { absolute, below, parentOf } from "../paths.js";
import { exists } from "../read.js";
import { realPath } from "./location.js";

/**
 * Git sets these for a hook, and they point at the hook's repository. They must not reach git in any other repository.
 */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|OBJECT_DIRECTORY)$/;

/** These change what a pathspec means, or what a diff shows. */
const MISLEADING_VARIABLES = /^GIT_(?:\w+_PATHSPECS|DIFF_OPTS|EXTERNAL_DIFF|GRAFT_FILE|REPLACE_REF_BASE)$/;
/**
 * Git settings that we fix, so that the user's own config cannot change a result. A rename limit of 0 means no limit.
 */
const SETTINGS = [
  "core.fsmonitor=false",
  "core.excludesFile=",
  "diff.autoRefreshIndex=true",
  "diff.orderFile=/dev/null",
  "diff.relative=false",
  "diff.renameLimit=0",
  "i18n.logOutputEncoding=UTF-8",
  "log.follow=false",
  "log.showSignature=false",
  "status.renameLimit=0",
].flatMap((setting) => ["-c", setting]);

/** Whether the process runs in this repository, or has been handed its index. */
function isOwnRepository(root: string): boolean {
  const index = parentOf(absolute(root, process.env.GIT_INDEX_FILE ?? "."));
  const isItsIndex =
    isAbsolute(process.env.GIT_INDEX_FILE ?? "") &&
    index &&
    exists(index) &&
    realPath(index) === `${realPath(root)}/.git`;
  return isItsIndex === true || below(realPath(root), realPath(process.cwd())) !== undefined;
}

function commandFor(root: string, args: readonly string[]): [string[], { cwd: string; env: NodeJS.ProcessEnv }] {
  const isOwn = isOwnRepository(root);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !MISLEADING_VARIABLES.test(name) && (isOwn || !REPOSITORY_VARIABLES.test(name)),
  );
  const env = { ...Object.fromEntries(inherited), LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_NO_REPLACE_OBJECTS: "1" };
  return [[...SETTINGS, ...args], { cwd: root, env }];
}

function failure(root: string, problem: Error | string): BoilersuiteError {
  const fail = (cause: string): BoilersuiteError => new BoilersuiteError("git", cause, root);
  if (typeof problem !== "string") return fail(`this needs git, which cannot be run (${problem.message}): install it`);
  // In a repository that it refuses, git diff only complains of its options. This command names the cause.
  const [args, options] = commandFor(root, ["rev-parse", "--git-dir"]);
  const cause = spawnSync("git", args, options).stderr?.toString() || problem;
  if (!/dubious ownership|unsafe repository/.test(cause)) return fail(`git failed: ${cause.trim().split("\n")[0]}`);

  return fail(
    `git refuses a repository that another user owns: run git config --global --add safe.directory ${forShell(root)}`,
  );
}

/**
 * Runs git and returns its output. Returns nothing if git answers "no" with exit code 1, and throws on any other
 * failure.
 */
export function askGit(root: string, args: readonly string[], input = ""): Buffer | undefined {
  const [all, options] = commandFor(root, args);
  const { error, status, stdout, stderr } = spawnSync("git", all, { ...options, input, maxBuffer: 2 ** 31 });
  if (status === 1) return undefined;
  if (status !== 0) throw failure(root, status === null && error ? error : stderr.toString());
  return stdout;
}

/** The fields of a command run with `-z`. */
export function gitFields(root: string, args: readonly string[]): string[] {
  const output = askGit(root, args);
  if (!output) throw failure(root, `git ${args[0]} ended with exit code 1`);
  return output.toString().split("\0").slice(0, -1);
}

/** Runs git, and calls `onField` for each NUL-terminated field as soon as git prints it. */
export function streamGit(root: string, args: readonly string[], onField: (field: string) => void): Promise<void> {
  const [all, options] = commandFor(root, args);
  const child = spawn("git", all, {
    ...options,
    env: { ...options.env, GIT_FLUSH: "0" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let rest = "";
  let complaint = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    const fields = (rest + text).split("\0");
    rest = fields.pop() ?? "";
    for (const field of fields) onField(field);
  });
  child.stderr.on("data", (text: Buffer) => {
    complaint += text;
  });
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(failure(root, error)));
    child.on("close", (status) => (status === 0 ? resolve() : reject(failure(root, complaint))));
  });
}

/** The hash of the commit that `ref` names. A ref that begins with a dash is never read as an option. */
export function commitOf(root: string, ref: string): string | undefined {
  return askGit(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])
    ?.toString()
    .trim();
}

export function isShallow(root: string): boolean {
  return askGit(root, ["rev-parse", "--is-shallow-repository"])?.toString().trim() === "true";
}

export const UNSHALLOW = "run git fetch --unshallow, or check out with fetch-depth: 0";
