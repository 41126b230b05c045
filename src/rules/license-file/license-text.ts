// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Compares a licence file with the text of the project's licences and their exceptions.
import { withHelp } from "../../finding.js";
import { translations } from "../../licenses/catalog.js";
import { copyOf, type Difference, differenceFrom, type LicenseCopy } from "../../licenses/compare.js";
import { exceptionId } from "../../licenses/exceptions.js";
import { leavesOf, readExpression } from "../../licenses/expression.js";
import { type LicenseModel, modelOf } from "../../licenses/model.js";
import { fillableText } from "../../licenses/texts.js";
import { findingIn, type RuleResult } from "../rule-result.js";
import type { LicensedFolder, LicenseFile } from "./licensed-folder.js";

export const textOf = (id: string, { settings }: LicensedFolder): string => fillableText(id, settings.ownLicenses);
/** A licence's id, then the ids of the exceptions that the project's expression gives it. Each needs its text. */
export function withExceptions(id: string, { settings }: LicensedFolder): string[] {
  const leaves = leavesOf(readExpression(settings.license ?? id)).filter(
    ({ license }) => license.replace(/\+$/, "") === id,
  );
  return [id, ...new Set(leaves.flatMap(({ exception }) => (exception && exceptionId(exception)) ?? []))];
}

function copyIn({ settings }: LicensedFolder, text: string): LicenseCopy {
  const holders = [settings.author ?? [], settings.acceptedAuthors ?? [], settings.formerAuthors ?? []].flat();
  const line =
    settings.licenseFileCopyright
      ?.split(/<<\w+>>/)
      .filter((part) => /\p{L}.* .*\p{L}/u.test(part) && !/copyright/i.test(part)) ?? [];
  return copyOf(text, { holders: [...holders, ...line], extras: settings.licenseFileExtras ?? [] });
}

/** How a text departs from the licences `ids`. It may name the project's `others` too. */
export function differenceIn(
  project: LicensedFolder,
  text: string,
  ids: readonly string[],
  others: readonly string[] = [],
): Difference | undefined {
  const copy = copyIn(project, text);
  const compare = (textFor: (id: string) => string): Difference | undefined => {
    const models = (all: readonly string[]): LicenseModel[] =>
      all.flatMap((id) => withExceptions(id, project)).map((id) => modelOf(id, textFor(id)));
    return differenceFrom(models(ids), copy, models(others));
  };
  const difference = compare((id) => textOf(id, project));
  const mayBeTranslated = difference && ids.some((id) => translations().has(id));
  return mayBeTranslated && !compare((id) => translations().get(id) ?? textOf(id, project)) ? undefined : difference;
}

export function wrongText(
  project: LicensedFolder,
  file: LicenseFile,
  ids: readonly string[],
  others: readonly string[] = [],
): RuleResult | undefined {
  const difference = differenceIn(project, file.decoded.text, ids, others);
  if (!difference) return undefined;
  const { isExtra, ...place } = difference;
  const names = (ids.length > 0 ? ids : others).map((id) => withExceptions(id, project).join(" WITH ")).join(" and ");
  const problem = isExtra
    ? findingIn(
        "license-file-text",
        file,
        `it holds text beyond ${names}`,
        `The licence file holds text beyond the ${names} licence`,
        {
          ...place,
          ...withHelp(
            "Delete that text.",
            'If it sets no terms, list the whole passage in boilersuite.toml, as in license-file-extra = ["…"].',
          ),
        },
      )
    : findingIn("license-file-text", file, `the text is not ${names}`, `The text of the licence file is not ${names}`, {
        ...place,
        ...withHelp(
          `If ${names} is your licence, compare the file with the output of boilersuite --print-license ${ids[0]}. --fix never overwrites a licence.`,
          ...withExceptions(ids[0] ?? "", project)
            .slice(1)
            .map((id) => `The file must also hold the output of boilersuite --print-license ${id}.`),
          "If your licence is another one, correct the license setting.",
        ),
      });
  return { findings: [problem], evidence: { text: file.decoded.text, inFormat1: [] } };
}
