// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy, memoisedWeakly } from "../../../collections.js";
import { textIn } from "../../../config/layer.js";
import { absolute, asPrefix, folderOf, nameOf, parentOf, upFrom } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { type Directive, parseGoMod } from "../../../formats/go-mod.js";
import { LIMITS } from "../../../limits.js";
import { compareText } from "../../../text.js";
import type { ReadContext } from "../dependency.js";
import { goSetting, inCacheSpelling, moduleCache } from "./go-cache.js";

/** A required module. `actual` is the module itself, or the module or folder that a `replace` line puts in its place. */
export interface Requirement {
  readonly name: string;
  readonly version: string;
  readonly actual: { readonly name: string; readonly version: string } | { readonly folder: string };
  /** True if only other members of the workspace require it. It then counts only if an import leads to it. */
  readonly isOfOtherMember?: boolean;
}

export interface Workspace {
  /** The folder that would hold `vendor`. */
  readonly top: string;
  readonly isWorkspace: boolean;
  /** The folders of the project's own modules that are checked, by their names. */
  readonly own: ReadonlyMap<string, string>;
  /** The same for every member of the workspace. One member may import another without a `require` line. */
  readonly members: ReadonlyMap<string, string>;
  /** The packages that `tool` directives name. */
  readonly tools: readonly string[];
  readonly requirements: readonly Requirement[];
  /** Before Go 1.17, a `go.mod` leaves out most indirect modules. */
  readonly listsAll: boolean;
}

interface ModFile {
  readonly folder: string;
  readonly directives: readonly Directive[];
}

const wordsOf = ({ directives }: ModFile, verb: string): (readonly string[])[] =>
  directives.flatMap((one) => (one.verb === verb ? [one.words] : []));

/** Orders versions as Go does: by their numbers, with a pre-release before its release. */
export function compareVersions(a: string, b: string): number {
  const key = (version: string): string =>
    version
      .replace(/\+.*/, "")
      .replace(/^(v[\d.]+)$/, "$1~")
      .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return compareText(key(a), key(b));
}

const replaceLinesOf = memoisedWeakly((file: ModFile) => groupBy(wordsOf(file, "replace"), ([from]) => from));

function replacementOf(name: string, version: string, files: readonly ModFile[]): Requirement["actual"] {
  for (const file of files) {
    const rules = replaceLinesOf(file).get(name) ?? [];
    const rule = rules.find((words) => words[1] === version) ?? rules.find((words) => words[1] === "=>");
    const [target, targetVersion] = rule?.slice(rule.indexOf("=>") + 1) ?? [];
    if (target)
      return targetVersion ? { name: target, version: targetVersion } : { folder: absolute(file.folder, target) };
  }
  return { name, version };
}

/**
 * Each member of a workspace is tidy by itself, so a dependency of one member may need a higher version of a module that
 * another member uses. Go then builds with that higher version.
 */
function raiseVersions(
  versions: Map<string, string>,
  members: readonly ModFile[],
  replacing: readonly ModFile[],
  read: (file: string) => ModFile,
  context: ReadContext,
): void {
  const downloads = `${moduleCache()}/cache/download`;
  const pending = new Set(members.flatMap((member) => wordsOf(member, "require").map((words) => words.join(" "))));
  for (const required of pending) {
    const [name = "", version = ""] = required.split(" ");
    const actual = replacementOf(name, version, replacing);
    const file =
      "folder" in actual
        ? `${actual.folder}/go.mod`
        : `${downloads}/${inCacheSpelling(`${actual.name}/@v/${actual.version}`)}.mod`;
    for (const [other = "", wanted = ""] of isIn(context.snapshot, file) ? wordsOf(read(file), "require") : []) {
      const selected = versions.get(other);
      if (selected === undefined || compareVersions(wanted, selected) <= 0) continue;
      versions.set(other, wanted);
      pending.add(`${other} ${wanted}`);
    }
  }
}

/** What a `go.mod` or a `go.work` requires. A `go.work` above a `go.mod` counts if it uses that module. */
export function readWorkspace(path: string, text: string, context: ReadContext): Workspace {
  const { toDisplayPath, reject } = context;
  const read = (file: string): ModFile => ({
    folder: folderOf(file),
    directives: parseGoMod(file === path ? text : textIn(context, file, LIMITS.config), toDisplayPath(file)),
  });
  const membersOf = (work: ModFile): string[] =>
    wordsOf(work, "use").map(([folder = "."]) => `${asPrefix(absolute(work.folder, folder))}go.mod`);
  const chosen = nameOf(path) === "go.work" ? path : goSetting("GOWORK");
  const nearby = upFrom(folderOf(path)).map((folder) => `${asPrefix(folder)}go.work`);
  const workFiles = chosen === "off" ? [] : chosen && chosen !== "auto" ? [absolute(chosen, ".")] : nearby;
  const [above] = workFiles
    .filter((one) => isIn(context.snapshot, one))
    .slice(0, 1)
    .map(read);
  const work = above && (nameOf(path) === "go.work" || membersOf(above).includes(path)) ? above : undefined;
  const members = (work ? membersOf(work) : [path]).map(read);
  const byName = new Map(
    members.map((member) => [wordsOf(member, "module")[0]?.[0] ?? reject("this file has no module line"), member]),
  );

  // A workspace builds with the highest version that any of its modules asks for.
  const versions = new Map<string, string>();
  for (const [name = "", version = ""] of members.flatMap((member) => wordsOf(member, "require")))
    if (compareVersions(version, versions.get(name) ?? "") > 0) versions.set(name, version);
  const used = new Set(
    nameOf(path) === "go.work" ? members : members.filter((member) => member.folder === parentOf(path)),
  );
  const names = new Set<string>();
  for (const member of used)
    for (const [name = ""] of wordsOf(member, "require")) {
      const own = byName.get(name);
      if (own) used.add(own);
      else names.add(name);
    }

  const replacing = work ? [work, ...members] : members;
  if (work) raiseVersions(versions, members, replacing, read, context);
  return {
    top: work?.folder ?? folderOf(path),
    isWorkspace: work !== undefined,
    own: new Map([...byName].flatMap(([name, member]) => (used.has(member) ? [[name, member.folder] as const] : []))),
    tools: [...used].flatMap((member) => wordsOf(member, "tool").flat()),
    members: new Map([...byName].map(([name, { folder }]) => [name, folder])),
    requirements: [...new Set([...names, ...versions.keys()])]
      .filter((name) => !byName.has(name))
      .map((name) => ({
        name,
        isOfOtherMember: !names.has(name),
        version: versions.get(name) ?? "",
        actual: replacementOf(name, versions.get(name) ?? "", replacing),
      })),
    listsAll:
      names.size === 0 ||
      [...used].every((member) => Number.parseInt(wordsOf(member, "go")[0]?.[0]?.split(".")[1] ?? "0", 10) >= 17),
  };
}
