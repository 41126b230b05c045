// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The step after the header rule's five stages: a file that fails may not be ours to sign, or to check.

import { memoised, memoisedWeakly, once, remembered } from "../../collections.js";
import { asList, type Settings } from "../../config/settings.js";
import { attempt, ifPossible } from "../../errors.js";
import { linksInIndex } from "../../files/git/changed.js";
import { asPrefix, folderOf, nameOf } from "../../files/paths.js";
import { readPrefixText } from "../../files/read.js";
import { bytesIn, entriesIfFolder } from "../../files/snapshot.js";
import { type OriginKind, withHelp } from "../../finding.js";
import { type Refusal, refuse } from "../../header/edit/plan.js";
import { readTopLines } from "../../header/locate/top-lines.js";
import type { Context } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import { isSkipped, type Skipped, skipped } from "../../select/skipped.js";
import { nextLine } from "../../text.js";
import { mayHoldEvidence } from "../origin/comments.js";
import { type Evidence, evidenceAbout } from "../origin/origin.js";
import { helpForRefusal, type RuleResult } from "../rule-result.js";
import { yearRuleOf } from "../year-policy.js";
import { fileValuesOf, jobFor } from "./create-job.js";
import { nameDetectorFor, withContent } from "./detect-by-name.js";
import type { FileType } from "./file-type.js";
import { checkHeader } from "./header-rule.js";
import { specFor } from "./header-spec.js";

const LINES_NEAR_TOP = 40;
/** This many files of a folder are enough to tell whether it has our header. */
const MOST_NEIGHBOURS = 50;
const LINK_AS_TEXT = skipped("special", "a symbolic link that git checked out as text", false);

const includesKind = (list: Settings["autoSkip"], kind: OriginKind): boolean =>
  asList(list).some((one) => one === kind || one === "all");

const linksIn = memoisedWeakly((_: Context) =>
  // Without git there is no index to ask, and the file is judged as the text that it is.
  memoised((repository: string) => ifPossible(() => linksInIndex(repository)) ?? new Set()),
);

/** Where links are not supported, git writes a link's target into a file, without a line break. */
function isLinkAsText(context: Context, { path, scope: { repository } }: SelectedFile, text: string): boolean {
  return repository !== undefined && /^[^\n]+$/.test(text) && linksIn(context)(repository).has(path);
}

function hasHeader(context: Context, file: SelectedFile): boolean | undefined {
  const byName = nameDetectorFor(file.settings)(file.path, nameOf(file.path));
  if (byName.kind === "skipped") return undefined;
  const job = jobFor(
    context,
    { ...file, bytes: bytesIn(context.snapshot, file.path) },
    byName,
    yearRuleOf({ ...file.settings, years: file.settings.years === "none" ? "none" : "any" }),
    "check",
  );
  const outcome = ifPossible(() => attempt("read it", file.displayPath, () => checkHeader(job)));
  return !outcome || isSkipped(outcome) ? undefined : outcome.findings.length === 0;
}

const verdictsIn = memoisedWeakly((_: Context) => new Map<string, boolean>());

/** True if at least half of the other checked files in the file's folder have our header. */
function neighboursHaveHeader(context: Context, { path, scope, root }: SelectedFile): boolean {
  const { snapshot, toDisplayPath } = context;
  return remembered(verdictsIn(context), folderOf(path), (folder) => {
    const verdicts: boolean[] = [];
    const names = entriesIfFolder(snapshot, folder, toDisplayPath(folder)).map(({ name }) => name);
    for (const name of names.sort()) {
      const other = asPrefix(folder) + name;
      const file = { path: other, displayPath: toDisplayPath(other), settings: scope.settingsFor(other), scope, root };
      const verdict = snapshot.kindOf(other) === "file" ? hasHeader(context, file) : undefined;
      if (verdict !== undefined && verdicts.push(verdict) === MOST_NEIGHBOURS) break;
    }
    const count = verdicts.filter(Boolean).length;
    return count > 0 && 2 * count >= verdicts.length - 1;
  });
}

/** The evidence that a file is not ours. `text` is its start. */
export function evidenceAgainst(context: Context, file: SelectedFile, text: string): Evidence[] {
  const typeOf = once((): FileType | undefined => {
    const detection = withContent(nameDetectorFor(file.settings)(file.path, nameOf(file.path)), text);
    return detection.kind === "detected" || detection.kind === "ambiguous" ? detection.type : undefined;
  });
  let end = 0;
  for (let count = 0; count < LINES_NEAR_TOP && end < text.length; count++) end = nextLine(text, end);
  const type = mayHoldEvidence(text.slice(0, end)) ? typeOf() : undefined;
  const lines = type ? readTopLines(text, end, specFor(type, false, fileValuesOf(context, file)).syntax) : [];
  const isCode = (): boolean => typeOf()?.language.group === "code";
  return evidenceAbout(context, file, { text, lines, isCode }).filter(
    (one) => !one.yieldsToNeighbours || !neighboursHaveHeader(context, file),
  );
}

/** The evidence that keeps --fix from signing the file, unless the user has overruled it. */
export function evidenceInForce(
  evidence: readonly Evidence[],
  { fixAnyway, foreign = "report" }: Settings,
): Evidence | undefined {
  return evidence.find(({ kind }) => !includesKind(fixAnyway, kind) && (kind !== "vendored" || foreign === "report"));
}

function refusalToSign({ kind, reason, onlyRefuses }: Evidence): Refusal {
  const skip = onlyRefuses
    ? "If the file is not yours to sign, add it to `skip`."
    : `To leave out all such files, add "${kind}" to \`auto-skip\`.`;
  return refuse(reason, skip, `If the file is yours to sign, run with --fix --fix-anyway ${kind}.`);
}

/** Skips a failing file under `auto-skip`, or takes back an edit that would sign it. Repairs of our own header stay. */
export function withOwnership(
  context: Context,
  file: SelectedFile,
  result: RuleResult,
  prefix: Buffer,
): RuleResult | Skipped {
  const { settings } = file;
  const text = readPrefixText(prefix, file.displayPath)?.text ?? "";
  if (isLinkAsText(context, file, text)) return LINK_AS_TEXT;
  const evidence = evidenceAgainst(context, file, text);
  const skipping = evidence.find(({ kind, onlyRefuses }) => !onlyRefuses && includesKind(settings.autoSkip, kind));
  if (skipping) return skipped(skipping.kind, `auto-skip has ${skipping.kind}, and ${skipping.reason}`);
  const inForce = evidenceInForce(evidence, settings);
  if (!inForce || (inForce.onlyRefuses && !result.change)) return result;
  const replacesNotice =
    settings.foreign === "replace" &&
    result.findings.some(({ rule }) => rule === "header-author" || rule === "header-license");
  if (result.change && result.change.kind !== "added" && !replacesNotice) return result;
  const refusal = refusalToSign(inForce);
  const findings = result.findings.map(({ edits: _, ...finding }) => ({
    ...finding,
    ...(!inForce.onlyRefuses && { origin: inForce.kind }),
    fixable: false,
    ...(result.change
      ? helpForRefusal(refusal)
      : withHelp(
          ...(finding.help ?? []),
          `The file may not be yours, because ${inForce.reason}. ${refusal.actions[0]}`,
        )),
  }));
  return { ...result, findings, change: undefined };
}
