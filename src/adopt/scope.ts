// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { grouped } from "../collections.js";
import { foldersOn, nameOf } from "../files/paths.js";
import { identify } from "../languages/identify.js";
import type { Language } from "../languages/language.js";
import { candidatesFor } from "../languages/resolve.js";
import { plural } from "../spelling.js";
import { isVendored } from "./foreign-headers.js";
import { literalPattern } from "./import/translation.js";
import { byLanguage, samplesOf } from "./learn.js";
import type { Tree } from "./tree.js";
import { trialOf } from "./trial.js";
import { type Draft, withComment } from "./variants.js";

interface Source {
  readonly path: string;
  readonly language: Language;
  /** It has our header, right or wrong. */
  readonly isHeaded: boolean;
  /** It keeps its folder in the check. Markup or data with a rarer wording does not. */
  readonly anchors: boolean;
}

/** Fewer files without a header are more likely an oversight than a rule. */
const A_RULE = 3;
/** A programming language, or a kind of its files, is left out of the whole tree only if this many have no header. */
const A_RULE_FOR_CODE = 10;
/** Markup and data are checked only where at least this share of them has the header. */
const USUAL = 0.5;
const RARE = 0.1;

const shareOf = (sources: readonly Source[]): number =>
  sources.filter(({ isHeaded }) => isHeaded).length / sources.length;
const nameAsPattern = ({ path }: Source): string => literalPattern(nameOf(path)).slice(1);
const kindOf = (source: Source): string => nameAsPattern(source).replace(/^.+(?=\.[^.]*$)/, "*");

/** The outermost folders in which none of `sources` has the header, each with its files. */
function bareFolders(sources: readonly Source[]): [folder: string, sources: Source[]][] {
  const headed = new Set(sources.flatMap(({ path, anchors }) => (anchors ? foldersOn(path) : [])));
  const folderOf = ({ path }: Source): string => foldersOn(path).find((folder) => !headed.has(folder)) ?? "";
  const bare = grouped(sources, folderOf).filter((group) => group.length >= A_RULE && shareOf(group) < RARE);
  return bare.flatMap((group) => (folderOf(group[0]) === "" ? [] : [[folderOf(group[0]), group]]));
}

/** Patterns that leave some files out, and the files that are left. */
interface Narrowing {
  readonly patterns: readonly string[];
  readonly left: readonly Source[];
}

/** Leaves out one kind of file in the folders in which it has no header. */
function withoutBare(sources: readonly Source[], kind: string): Narrowing {
  const fewest = sources[0]?.language.group === "code" ? A_RULE_FOR_CODE : A_RULE;
  if (shareOf(sources) === 0 && sources.length >= fewest) return { patterns: [kind], left: [] };
  if (shareOf(sources) === 0) return { patterns: [], left: sources };
  const bare = bareFolders(sources);
  const skipped = new Set(bare.flatMap(([, group]) => group));
  return {
    patterns: bare.map(([folder]) => `${literalPattern(folder)}/**/${kind}`),
    left: sources.filter((one) => !skipped.has(one)),
  };
}

/** The same or, where that is shorter, patterns that name the folders in which it has the header. */
function patternsFor(sources: readonly Source[], kind: string): Narrowing {
  const without = withoutBare(sources, kind);
  // A list of the folders that have the header would leave source files in every new folder unchecked.
  if (sources[0]?.language.group === "code" || shareOf(sources) === 0 || shareOf(sources) >= USUAL) return without;
  const within = (folder: string): Source[] => sources.filter(({ path }) => path.startsWith(`${folder}/`));
  const homeOf = ({ path }: Source): string => {
    const folder = foldersOn(path).find((one) => shareOf(within(one)) >= USUAL);
    return folder ? `${folder}/**` : posix.dirname(path);
  };
  const homes = [...new Set(sources.filter(({ isHeaded }) => isHeaded).map(homeOf))];
  const isHome = ({ path }: Source): boolean =>
    homes.some((home) => (home.endsWith("/**") ? path.startsWith(home.slice(0, -2)) : posix.dirname(path) === home));
  const spell = (home: string): string =>
    home === "." ? "" : literalPattern(home.replace("/**", "")) + (home.endsWith("/**") ? "/**" : "");
  const only = { patterns: [kind, ...homes.map((home) => `!${spell(home)}/${kind}`)], left: sources.filter(isHome) };
  const cost = ({ patterns, left }: Narrowing): number =>
    patterns.length + left.filter(({ isHeaded }) => !isHeaded).length;
  return cost(only) < cost(without) ? only : without;
}

/**
 * Chooses what to check. Source languages stay on, and markup and data are added where they have the header. A folder
 * or a kind of file is left out only if many of its files show that it gets none. `ours` are the files that have it.
 */
export function withScope(tree: Tree, draft: Draft, paths: readonly string[], ours: ReadonlySet<string>): Draft {
  const trial = trialOf(tree, { ...draft.config, languages: "all" });
  const main = trialOf(tree, { ...draft.config, languages: "all", acceptedHeaders: [] });
  // A source file with any notice shows that its folder gets headers, unless the folder is another party's as a whole.
  const withNotice = new Set(
    samplesOf(tree, paths).flatMap(({ path, language }) =>
      language.group === "code" && !isVendored(path) ? path : [],
    ),
  );
  const all = paths.flatMap((path): Source[] => {
    const outcome = trial(path);
    const language = outcome !== "skipped" && identify(candidatesFor(nameOf(path)), tree.head(path)).language;
    if (!language) return [];
    const isHeaded = outcome === "passed" || ours.has(path) || withNotice.has(path);
    return [{ path, language, isHeaded, anchors: isHeaded && (language.group === "code" || main(path) === "passed") }];
  });
  const groups = byLanguage(all);
  const code = all.filter(({ language }) => language.group === "code");
  // If hardly any file has a header, a folder without one is not an exception, and skipping it would empty the check.
  const isRare = shareOf(code) < RARE;
  const isUsual = (group: readonly Source[]): boolean =>
    shareOf(grouped(group, kindOf).flatMap((kind) => patternsFor(kind, kindOf(kind[0])).left)) >= USUAL;
  const inBareFolders = new Set(bareFolders(code).flatMap(([, group]) => group));
  const staysOn = (group: readonly Source[]): boolean =>
    isRare || shareOf(group) > 0 || group.filter((source) => !inBareFolders.has(source)).length < A_RULE_FOR_CODE;
  const chosen = groups.filter((group) =>
    group[0].language.group === "code"
      ? staysOn(group)
      : shareOf(group) >= USUAL || (isUsual(group) && shareOf(group) >= RARE),
  );
  const [added, dropped] = [
    chosen.filter(([{ language }]) => language.group !== "code"),
    groups.filter((group) => group[0].language.group === "code" && !chosen.includes(group)),
  ];
  const listed = (some: typeof chosen, count: (group: Source[]) => number): string =>
    some.map((group) => `${group[0].language.name} ${count(group)}`).join(", ");
  const about = [
    "All programming languages. Add markup, data or documents to check those too.",
    added.length > 0
      ? `Files with the header: ${listed(added, (group) => group.filter(({ isHeaded }) => isHeaded).length)}.`
      : [],
    dropped.length > 0
      ? `Left out, because none of their files has the header: ${listed(dropped, (group) => group.length)}.`
      : [],
  ];
  const languages = [
    "code",
    ...added.map(([{ language }]) => language.name),
    ...dropped.map(([{ language }]) => `!${language.name}`),
  ];
  const next = withComment(draft, "languages", about.flat().join("\n"), { languages });

  const sources = chosen.flat().filter(({ language }) => !isRare || language.group !== "code");
  const folders = bareFolders(sources);
  const inFolders = new Set(folders.flatMap(([, group]) => group));
  const rest = sources.filter((source) => !inFolders.has(source));
  const kinds = grouped(rest, kindOf).map((group) => patternsFor(group, kindOf(group[0])));
  // A name that recurs is a kind too, as `vite-env.d.ts` is.
  const unspared = kinds.flatMap(({ left }) => left);
  const names = grouped(unspared, ({ path }) => nameOf(path)).map((group) =>
    withoutBare(group, nameAsPattern(group[0])),
  );
  const skip = [
    ...folders.map(([folder]) => `${literalPattern(folder)}/`).sort(),
    ...[...kinds, ...names].flatMap(({ patterns }) => patterns),
  ];
  const count = sources.length - names.flatMap(({ left }) => left).length;
  const why = `${plural(count, "file")} in folders, or of kinds, in which none has the header.`;
  return skip.length > 0 ? withComment(next, "skip", why, { skip: [...(next.config.skip ?? []), ...skip] }) : next;
}
