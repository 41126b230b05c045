// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { projectRoot } from "../config/scopes.js";
import { attempt, BoilersuiteError } from "../errors.js";
import { absolute, asPrefix, folderOf, parentOf, relative } from "../files/paths.js";
import { exists, readText } from "../files/read.js";
import { viaTemporary } from "../files/temporary.js";
import type { Finding } from "../finding.js";
import { LIMITS } from "../limits.js";
import type { Subject } from "../rules/review.js";
import { examples, plural } from "../spelling.js";
import { compareText } from "../text.js";
import type { Context } from "./context.js";
import type { Sift, Tally } from "./tally.js";

const DEFAULT_NAME = "boilersuite.baseline";
const TITLE = "# Findings that boilersuite tolerates for now, format 1. Rewrite it with --update-baseline.";
/** A path as a JSON string, a rule id, and a digest of the finding and of the text that it is about. */
const ENTRY = /^("(?:[^"\\]|\\["\\/bfnrt]|\\u[0-9a-f]{4})*") [a-z-]+ [0-9a-f]{12}$/;

interface Baseline {
  /** By path, the entries of the files that the run has not looked at yet. */
  readonly unvisited: Map<string, string[]>;
  /** The entries that still hold, and the paths of those that do not. */
  readonly kept: string[];
  readonly needless: string[];
}

export interface Baselines {
  /** Reads a file's baseline, if it has one, and gives its path. */
  readonly load: (subject: Subject) => string | undefined;
  /** Notes the entries that are no longer needed, or writes the new baselines. */
  readonly finish: () => void;
}

function read(path: string, shown: string, mayBeNew: boolean): Baseline {
  const unvisited = new Map<string, string[]>();
  if (!exists(path) && !mayBeNew)
    throw new BoilersuiteError("config", "there is no such baseline: write it with --update-baseline", shown);
  for (const [index, line] of (exists(path) ? readText(path, LIMITS.data, shown) : "").split("\n").entries()) {
    if (/^\s*(?:#|$)/.test(line) || (mayBeNew && /^([<=>|])\1{6}/.test(line))) continue;
    const quoted = ENTRY.exec(line.trimEnd())?.[1];
    const remedy = "take the line out, or after a merge conflict run --update-baseline";
    if (!quoted || /\p{Cc}/u.test(quoted))
      throw new BoilersuiteError("config", `this is no entry of a baseline: ${remedy}`, shown, index + 1);
    const file = JSON.parse(quoted) as string;
    unvisited.get(file)?.push(line.trimEnd()) ?? unvisited.set(file, [line.trimEnd()]);
  }
  return { unvisited, kept: [], needless: [] };
}

function entryFor(file: string, { rule, message, found }: Finding, evidence: string | undefined): string {
  // A header's message may be reworded, and its text says all. Other findings are told apart by their messages.
  const identity = rule.startsWith("header-") ? [evidence] : [message, evidence ?? found];
  const { createHash } = process.getBuiltinModule("node:crypto");
  const digest = createHash("sha256").update(JSON.stringify(identity)).digest("hex");
  return `${JSON.stringify(file)} ${rule} ${digest.slice(0, 12)}`;
}

function write(path: string, shown: string, entries: readonly string[]): void {
  const text = [TITLE, ...entries.toSorted(compareText), ""].join("\n");
  attempt("write it", shown, () => {
    mkdirSync(folderOf(path), { recursive: true });
    viaTemporary(
      path,
      0o666,
      (file) => writeFileSync(file, text),
      (temporary) => renameSync(temporary, path),
    );
  });
}

/** Makes a tally use the baselines that the configs name. */
export function useBaselines({ cwd, scopes, show, options }: Context, tally: Tally): Baselines {
  const isUpdate = !!options.updateBaseline;
  const open = new Map<string, Baseline>();
  const fallback = isUpdate ? asPrefix(projectRoot(scopes.at(cwd)) ?? cwd) + DEFAULT_NAME : undefined;

  const load: Baselines["load"] = (subject) => {
    const path = (subject.settings ?? scopes.at(parentOf(subject.path) ?? cwd).settings).baseline ?? fallback;
    if (path !== undefined && !open.has(path)) open.set(path, read(path, show(path), isUpdate));
    return path;
  };

  const sift: Sift = (subject, findings, evidence) => {
    const path = load(subject);
    if (path === undefined) return findings;
    const baseline = open.get(path) as Baseline;
    const file = relative(parentOf(path) ?? cwd, subject.path);
    const known = baseline.unvisited.get(file) ?? [];
    baseline.unvisited.delete(file);
    const left = findings.filter((finding) => {
      const entry = entryFor(file, finding, evidence);
      const at = known.indexOf(entry);
      if (at >= 0) known.splice(at, 1);
      if (at >= 0 || isUpdate) baseline.kept.push(entry);
      return at < 0 && !isUpdate;
    });
    tally.tolerated = (tally.tolerated ?? 0) + findings.length - left.length;
    baseline.needless.push(...known.map(() => file));
    return left;
  };

  const finish = (): void => {
    for (const [path, { unvisited, kept, needless }] of open) {
      const isThere = ([file]: [string, string[]]): boolean => exists(absolute(parentOf(path) ?? cwd, file));
      const gone = [...needless, ...[...unvisited].flatMap((one) => (isThere(one) ? [] : one[1].map(() => one[0])))];
      if (isUpdate && tally.errors.length > 0) tally.notes.push(`${show(path)} was not written, because of the errors`);
      else if (isUpdate) {
        const entries = [...kept, ...[...unvisited].filter(isThere).flatMap(([, lines]) => lines)];
        write(path, show(path), entries);
        const use =
          path === fallback && !scopes.at(cwd).settings.baseline
            ? `: to use it, set baseline = "${DEFAULT_NAME}" in boilersuite.toml`
            : "";
        tally.notes.push(`wrote ${plural(entries.length, "entry", "entries")} to ${show(path)}${use}`);
      } else if (gone.length > 0) {
        tally.notes.push(
          `${show(path)}: ${plural(gone.length, "entry is", "entries are")} no longer needed (${examples(gone)}): run --update-baseline`,
        );
      }
    }
  };
  tally.sift = sift;
  return { load, finish };
}
