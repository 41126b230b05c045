// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import type { Settings } from "../../config/settings.js";
import { nameOf } from "../../files/paths.js";
import { exists, readFirst } from "../../files/read.js";
import type { Finding } from "../../finding.js";
import { readStatement } from "../../licenses/copyright.js";
import { typerFor } from "../../rules/header/file-type.js";
import { reviewHeader } from "../../rules/header/header-rule.js";
import { fillIn } from "../../rules/license-file/copyright-line.js";
import { creation, type Review, type Subject } from "../../rules/review.js";
import { yearRuleOf } from "../../rules/year-policy.js";
import type { Context } from "../context.js";
import { jobFor } from "../header-job.js";
import type { Root } from "../target.js";

const TAGS = "SPDX-FileCopyrightText: <<YEAR>> <<AUTHOR>>\nSPDX-License-Identifier: <<LICENSE>>";

/** The header rule's settings for writing the two tags in any language. */
const settingsForTags = memoisedWeakly((settings: Settings): Settings => {
  const { templateTexts, acceptedTexts, formers, match, foreign, ...rest } = settings;
  const headerText = { text: TAGS, source: "the REUSE tags" };
  return { ...rest, reuse: false, exempt: false, headerText, languages: "all" };
});

/** Whether a text that takes no header opens with a notice in a form that the specification does not know. */
function hasOtherNotice({ path, shown }: Subject): boolean {
  const lines = readFirst(path, shown)?.text.split("\n", 30) ?? [];
  return lines.some((line) => /\d{4}|\(c\)/i.test(line) && readStatement(line.replace(/^[^\p{L}(©]+/u, "")));
}

/** The edit that tags a file with no notice, or the `.license` file that does. Nothing, if it has a notice after all. */
export function planTags(
  context: Context,
  subject: Subject,
  root: Root,
  given: Settings,
  findings: readonly Finding[],
): Review | undefined {
  const settings = settingsForTags(given);
  const years = yearRuleOf(settings);
  const fixable = findings.map((finding) => ({ ...finding, fixable: true, hint: "run with --fix to tag it" }));
  const typing = typerFor(settings)(subject.path, nameOf(subject.path));
  // In a notebook's JSON, a tag would run into the quote that ends its string.
  const takesComments = typing.kind !== "skipped" && !subject.path.endsWith(".ipynb");
  const review = takesComments
    ? reviewHeader(jobFor(context, { ...subject, typing, settings, scope: root.scope, root }, years, "fix"))
    : undefined;
  if (review && "findings" in review && review.change?.kind === "added") return { ...review, findings: fixable };
  const isNoticed =
    review && "findings" in review
      ? review.findings.some(({ rule }) => rule !== "header-missing" && rule !== "unknown-type")
      : hasOtherNotice(subject);
  if (isNoticed || subject.linked || exists(`${subject.path}.license`)) return undefined;
  return { findings: fixable, change: creation(`${subject.shown}.license`, `${fillIn(TAGS, settings, years)}\n`) };
}
