// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The last line of a run, which counts what was checked.

import { ORIGIN_KINDS, type Result } from "../finding.js";
import { LEFT_OUT_REASONS } from "../left-out.js";
import { plural } from "../spelling.js";

function countFixableFiles({ findings }: Result): number {
  // Findings are sorted by path, so those of one file are next to each other.
  return findings.filter(({ fixable }) => fixable).filter(({ path }, index, all) => path !== all[index - 1]?.path)
    .length;
}

/** The summary of the `text` format, such as "3 files checked, 1 failed, 0 skipped". Scripts read it. */
export function summaryLine(result: Result, isDryRun: boolean): string {
  const { checked, failed, skipped, changed, tolerated } = result.summary;
  const inBaseline = tolerated === undefined ? [] : [`${tolerated} tolerated`];
  if (isDryRun) {
    const unfixable = failed > 0 ? [`${failed} cannot be fixed`] : [];
    return [
      `${plural(checked, "file")} checked`,
      `${skipped} skipped`,
      ...inBaseline,
      ...unfixable,
      `${changed} would change`,
    ].join(", ");
  }
  const counts = [
    `${plural(checked, "file")} checked`,
    `${failed} failed`,
    `${skipped} skipped`,
    ...(changed > 0 ? [`${changed} changed`] : []),
    ...inBaseline,
  ];
  const fixable = countFixableFiles(result);
  return counts.join(", ") + (fixable > 0 ? `; --fix can fix ${fixable}` : "");
}

/** The summary of the `full` and `concise` formats, such as "Checked 3 files: 2 problems, 1 fixable with --fix." */
export function summarySentence({ summary, findings, errors }: Result, isDryRun: boolean): string {
  const { checked, changed, tolerated } = summary;
  const fixable = findings.filter((finding) => finding.fixable).length;
  const problems = findings.length > 0 ? plural(findings.length, "problem") : "no problems";
  const parts = isDryRun
    ? [
        findings.length > 0 && `${problems} cannot be fixed`,
        `${changed > 0 ? plural(changed, "file") : "nothing"} would change`,
      ]
    : [
        changed > 0 && `${changed} changed`,
        // After an error, "no problems" would claim more than the run has seen.
        (findings.length > 0 || errors.length === 0) && (changed > 0 ? `${problems} left` : problems),
        fixable > 0 && `${fixable} fixable with --fix`,
      ];
  const others = [
    errors.length > 0 && plural(errors.length, "error"),
    tolerated && `${tolerated} more in the baseline`,
  ];
  const packages = summary.packages === undefined ? "" : ` and ${plural(summary.packages, "package")}`;
  return `Checked ${plural(checked, "file")}${packages}: ${(isDryRun ? [...others, ...parts] : [...parts, ...others]).filter(Boolean).join(", ")}.`;
}

/** A sentence that counts the findings in the baseline. Returns nothing if there are none. */
export function toleratedLine({ summary: { tolerated } }: Result): string | undefined {
  return tolerated ? `the baseline tolerates ${plural(tolerated, "finding")}` : undefined;
}

/** Says what the run did not check, such as "Left out: 31 generated files and 380 development packages." */
export function leftOutSentence({ summary: { leftOut } }: Result): string | undefined {
  const parts = leftOut.map(
    ({ reason, unit, count }) => `${count} ${LEFT_OUT_REASONS[reason].replace("*", count === 1 ? unit : `${unit}s`)}`,
  );
  const last = parts.pop();
  return last && `Left out: ${parts.length > 0 ? `${parts.join(", ")} and ` : ""}${last}.`;
}

/** One line that suggests `auto-skip`, if it would deal with any of the findings. */
export function autoSkipAdvice({ findings }: Result): string[] {
  const kinds = findings.flatMap(({ origin }) => origin ?? []);
  if (kinds.length === 0) return [];
  const list = ORIGIN_KINDS.filter((kind) => kinds.includes(kind));
  return [
    `help: ${plural(kinds.length, "finding is", "findings are")} in files that are not yours to sign. To leave such files out, ` +
      `add --auto-skip ${list.join(",")} or set auto-skip = [${list.map((kind) => `"${kind}"`).join(", ")}]. If they are yours, use fix-anyway instead.`,
  ];
}
