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
import { roughOutcomeOf, trialOf } from "./trial.js";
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
/** Code in these folders may go without headers. In any other folder it goes to the baseline, so that a new file fails. */
const EXAMPLES = /(?:^|\/)_?(?:examples?|samples?|demos?|docs?|documentation|tutorials?)(?:\/|$)/i;
/** Markup and data are checked only where at least this share of them has the header. */
const USUAL = 0.5;
const RARE = 0.1;

/** How many of the source files among `paths` have a header, and whether that is so few that they prove no rule. */
export function headedShareOfCode(
  paths: readonly string[],
  headedPaths: ReadonlySet<string>,
): { headed: number; all: number; isRare: boolean } {
  const code = paths.filter((path) => candidatesFor(nameOf(path)).usual?.group === "code");
  const headed = code.filter((path) => headedPaths.has(path)).length;
  return { headed, all: code.length, isRare: headed < RARE * code.length };
}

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
  if (shareOf(sources) === 0 && sources.length >= A_RULE) return { patterns: [kind], left: [] };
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
  if (shareOf(sources) === 0 || shareOf(sources) >= USUAL) return without;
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
 * Chooses what to check. All source code stays in, apart from examples. Markup and data are added where they have the
 * header. `ours` are the files that have it.
 */
export function withScope(tree: Tree, draft: Draft, paths: readonly string[], ours: ReadonlySet<string>): Draft {
  const trial = trialOf(tree, { ...draft.config, languages: "all" }, roughOutcomeOf);
  const main = trialOf(tree, { ...draft.config, languages: "all", acceptedHeaders: [] }, roughOutcomeOf);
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
  const isCode = ({ language }: Source): boolean => language.group === "code";
  const isUsual = (group: readonly Source[]): boolean =>
    shareOf(grouped(group, kindOf).flatMap((kind) => patternsFor(kind, kindOf(kind[0])).left)) >= USUAL;
  const added = byLanguage(all.filter((one) => !isCode(one))).filter(
    (group) => shareOf(group) >= USUAL || (isUsual(group) && shareOf(group) >= RARE),
  );
  const counts = added.map((group) => `${group[0].language.name} ${group.filter(({ isHeaded }) => isHeaded).length}`);
  const about = `All programming languages, and the other types that have the header: ${counts.join(", ")}.`;
  const languages = ["code", ...added.map(([{ language }]) => language.name)];
  const next =
    added.length > 0
      ? withComment(draft, "languages", about, { languages })
      : { ...draft, config: { ...draft.config, languages: undefined } };
  // If hardly any file has a header, a folder without one is not an exception.
  const { isRare } = headedShareOfCode(paths, ours);
  const sources = added.flat();
  const holdsCode = new Set(all.filter(isCode).flatMap(({ path }) => foldersOn(path)));
  const folders = bareFolders([...all.filter(isCode), ...sources]).filter(
    ([folder]) => !holdsCode.has(folder) || (!isRare && EXAMPLES.test(folder)),
  );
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
  const count = inFolders.size + rest.length - names.flatMap(({ left }) => left).length;
  const why = `${plural(count, "file")} in folders, or of kinds, in which none has the header.`;
  return skip.length > 0 ? withComment(next, "skip", why, { skip: [...(next.config.skip ?? []), ...skip] }) : next;
}
