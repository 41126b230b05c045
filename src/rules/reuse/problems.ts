// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Every problem that the REUSE rule reports, with its words.
import { type Finding, type RuleId, withHelp } from "../../finding.js";
import { currentId, idProblem, spdxId } from "../../licenses/catalog.js";
import { hasBuiltInText, isOwnId } from "./ids.js";
import { MOST_EXPRESSIONS } from "./tags.js";

/** A finding without its place. */
export type Problem = Omit<Finding, "path" | "line" | "column">;

const problem = (rule: RuleId, key: string, message: string, ...help: string[]): Problem => ({
  rule,
  key,
  message,
  ...withHelp(...help),
  fixable: false,
});

const IN_TOML = "If the file cannot hold a comment, cover it in REUSE.toml.";
const BY_FIX = "To tag all files that have no notice, run with --fix --license ID --author NAME.";

export const NO_COPYRIGHT = problem(
  "reuse-copyright-missing",
  "no copyright notice",
  "The file has no copyright notice",
  'Add a comment "SPDX-FileCopyrightText: YEAR HOLDER".',
  IN_TOML,
  BY_FIX,
);
export const NO_LICENSE = problem(
  "reuse-license-missing",
  "no licence tag",
  "The file has no licence tag",
  'Add a comment "SPDX-License-Identifier: ID".',
  IN_TOML,
  BY_FIX,
);
export const OPEN_SNIPPET = problem(
  "reuse-snippet",
  "the snippet is never closed",
  "This snippet is never closed",
  "Add a comment SPDX-SnippetEnd where it ends.",
);
export const TOO_MANY_EXPRESSIONS = problem(
  "reuse-expression",
  `more than ${MOST_EXPRESSIONS} different expressions`,
  `The file has more than ${MOST_EXPRESSIONS} different licence tags`,
  "Give it a .license file, which is read in its place.",
);
export const EMPTY_TEXT = problem(
  "reuse-text-missing",
  "it is empty",
  "This licence text is empty",
  "Delete the file, then run with --fix to create it again.",
);

export function notAnExpression(text: string): Problem {
  const key = `${JSON.stringify(text.slice(0, 80))} is not an SPDX expression`;
  const ifNoTag = "If this is not meant as a tag, put it between the comments REUSE-IgnoreStart and REUSE-IgnoreEnd.";
  return problem(
    "reuse-expression",
    key,
    `The licence tag ${key}`,
    "Write it as SPDX ids joined by AND or OR, such as MIT OR Apache-2.0.",
    ifNoTag,
  );
}

export function unknownId(id: string): Problem {
  const key = spdxId(id) ? `${id} is spelled ${spdxId(id)}` : (idProblem(id) ?? `${id} is not an SPDX id`);
  return problem(
    "reuse-license-unknown",
    key,
    `The id ${key}`,
    "Correct the id.",
    "For a licence of your own, write LicenseRef-NAME.",
  );
}

export function deprecatedId(id: string): Problem {
  const key = idProblem(id) ?? `${id} is deprecated`;
  return problem("reuse-license-deprecated", key, `The id ${key}`, "Write the current id in the tag.");
}

export function missingText(id: string): Problem {
  const key = `LICENSES/${id}.txt is missing`;
  const message = `The file uses ${id}, but ${key}`;
  if (hasBuiltInText(id))
    return {
      ...problem("reuse-text-missing", key, message, "Run boilersuite again with --fix to create it."),
      fixable: true,
    };
  const help = isOwnId(id)
    ? "Create that file with the text of your licence."
    : `Copy the text from https://spdx.org/licenses/${id}.html into that file.`;
  return problem("reuse-text-missing", key, message, help);
}

/** `rule` is the deny rule that matched. Without one, no allow rule did. */
export function deniedLicense(text: string, rule: string | undefined, ownAdvice: string | undefined): Problem {
  const key = rule === undefined ? `${text} is denied: no rule allows it` : `${text} is denied by the rule ${rule}`;
  const help = ownAdvice
    ? [ownAdvice]
    : [
        "Replace the file with one under an allowed licence.",
        "If the licence is acceptable, change the policy under [dependencies].",
      ];
  return problem("reuse-license-denied", key, `The licence ${key}`, ...help);
}

export function textWithUnknownName(id: string): Problem {
  const rename = spdxId(id) ? `Rename the file to ${spdxId(id)}.txt.` : "Rename the file after the id of its licence.";
  return problem(
    "reuse-text-name",
    `${id} is no SPDX id`,
    `The file's name, ${id}, is not an SPDX id`,
    rename,
    "For a licence of your own, name it LicenseRef-NAME.txt.",
  );
}

export const textWithoutExtension = (id: string): Problem =>
  problem(
    "reuse-text-name",
    "its name has no extension",
    "The file's name has no extension",
    `Rename it to ${id}.txt.`,
  );

export const secondText = (id: string, first: string): Problem =>
  problem(
    "reuse-text-name",
    `${first} is the text of ${id} too`,
    `This is a second text of ${id}, beside ${first}`,
    "Delete one of the two files.",
  );

export function deprecatedText(id: string): Problem {
  const successor = currentId(id) === id ? "its successor" : currentId(id);
  const key = `SPDX has deprecated ${id}`;
  return problem("reuse-license-deprecated", key, key, `Use ${successor} as this file's name and in the tags.`);
}

export const unusedText = (id: string): Problem =>
  problem("reuse-text-unused", `no file is under ${id}`, `No file is under ${id}`, "Delete this licence text.");
