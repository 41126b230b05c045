// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ToDisplayPath } from "../../config/layer.js";
import { type Settings, settingError } from "../../config/settings.js";
import type { DecodedFile } from "../../files/decode.js";
import { type FileStat, isLink, readStat } from "../../files/file-stat.js";
import type { StagedFolder } from "../../files/git/changed.js";
import { kindOf } from "../../files/inspect.js";
import { asPrefix, nameOf } from "../../files/paths.js";
import { namesIn, readDecodedFile } from "../../files/read.js";
import type { WriteOptions } from "../../files/write.js";
import { type Finding, type RuleId, withHelp } from "../../finding.js";
import { refuse } from "../../header/edit/plan.js";
import type { YearRule } from "../../header/years.js";
import { candidatesFor } from "../../languages/resolve.js";
import { translations } from "../../licenses/catalog.js";
import { copyOf, type Difference, differenceFrom, type LicenseCopy } from "../../licenses/compare.js";
import { exceptionId } from "../../licenses/exceptions.js";
import { leavesOf, licensesIn, readExpression } from "../../licenses/expression.js";
import { type LicenseModel, modelOf } from "../../licenses/model.js";
import { fillableText } from "../../licenses/texts.js";
import { LIMITS } from "../../limits.js";
import { positionAt } from "../../text.js";
import { hasHeaderText } from "../header/header-text.js";
import {
  contentOf,
  creation,
  PASSED,
  type RuleResult,
  type RuleResults,
  remedyOf,
  type SourceFile,
  toChange,
} from "../rule-result.js";
import { checkCopyrightLine, fillIn } from "./copyright-line.js";
import { checkManifest, MANIFESTS } from "./manifest.js";

/** A project's folder, and the settings for checking its licence file. */
export interface Project {
  readonly folder: string;
  readonly settings: Settings;
  readonly years: YearRule;
  readonly writing: WriteOptions;
  readonly toDisplayPath: ToDisplayPath;
  /** The folder's files as git has them staged. It is set under --staged. */
  readonly staged?: StagedFolder | undefined;
}

interface LicenseFile extends SourceFile {
  readonly decoded: DecodedFile;
  readonly stat: FileStat | undefined;
}

const MAIN_NAME = /^(?:licen[cs]e|copying)(?:\.(?:txt|md))?$/i;
const RARER_NAME = /^(?:(?:licen[cs]e|copying)\.(?:rst|adoc|markdown)|unlicense(?:\.txt|\.md)?)$/i;
/** With several licences, each may have a file such as LICENSE-MIT. */
const EXTRA_NAME = /^(?:licen[cs]e|copying)[-_.]|^(?:un|[\w.]+-)licen[cs]e(?:\.(?:txt|md))?$/i;

const isCandidate = (name: string): boolean =>
  MAIN_NAME.test(name) || (EXTRA_NAME.test(name) && candidatesFor(name).usual?.group !== "code");
const subjectIn = ({ folder, toDisplayPath }: Project, name: string): SourceFile => ({
  path: asPrefix(folder) + name,
  displayPath: toDisplayPath(asPrefix(folder) + name),
});
const textOf = (id: string, { settings }: Project): string => fillableText(id, settings.ownLicenses);
/** A licence's id, then the ids of the exceptions that the project's expression gives it. Each needs its text. */
function withExceptions(id: string, { settings }: Project): string[] {
  const leaves = leavesOf(readExpression(settings.license ?? id)).filter(
    ({ license }) => license.replace(/\+$/, "") === id,
  );
  return [id, ...new Set(leaves.flatMap(({ exception }) => (exception && exceptionId(exception)) ?? []))];
}
const familyOf = (id: string): string => id.replace(/^LicenseRef-|-.*/g, "").toLowerCase();

function finding(
  rule: RuleId,
  { displayPath }: SourceFile,
  key: string,
  message: string,
  more: Partial<Finding>,
): Finding {
  return { rule, path: displayPath, line: 1, column: 1, key, message, fixable: false, ...more };
}

function open(project: Project, name: string): LicenseFile {
  const subject = { ...subjectIn(project, name), bytes: project.staged?.get(name)?.() };
  const stat = subject.bytes ? undefined : readStat(subject.path);
  return { ...subject, stat, decoded: readDecodedFile(contentOf(subject), LIMITS.licenseFile, subject.displayPath) };
}

function missing(project: Project, id: string, name: string): [SourceFile, RuleResult] {
  const { settings, years } = project;
  const subject = subjectIn(project, name);
  const body = withExceptions(id, project)
    .map((one) => `${textOf(one, project).trimEnd()}\n`)
    .join("\n");
  const line = settings.licenseFileCopyright;
  const marked = !line
    ? body
    : body.includes("<<YEAR>>")
      ? body.replace(/^.*<<YEAR>>.*$/m, () => line)
      : `${line}\n\n${body}`;
  const change =
    marked.includes("<<AUTHOR>>") && settings.author === undefined
      ? undefined
      : creation(subject.displayPath, fillIn(marked, settings, years));
  const remedy = change
    ? { fixable: true, ...withHelp("Run boilersuite again with --fix to create it.") }
    : remedyOf(refuse("no author is set", "Name the holder with --author NAME."));
  return [
    subject,
    {
      findings: [
        finding(
          "license-file-missing",
          subject,
          `no licence file holds ${id}`,
          `The project has no licence file for ${id}`,
          remedy,
        ),
      ],
      change,
    },
  ];
}

function copyIn({ settings }: Project, text: string): LicenseCopy {
  const holders = [settings.author ?? [], settings.formerAuthors ?? []].flat();
  const line =
    settings.licenseFileCopyright
      ?.split(/<<\w+>>/)
      .filter((part) => /\p{L}.* .*\p{L}/u.test(part) && !/copyright/i.test(part)) ?? [];
  return copyOf(text, { holders: [...holders, ...line], extras: settings.licenseFileExtras ?? [] });
}

/** How a text departs from the licences `ids`. It may name the project's `others` too. */
function differenceIn(
  project: Project,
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

function wrongText(
  project: Project,
  file: LicenseFile,
  ids: readonly string[],
  others: readonly string[] = [],
): RuleResult | undefined {
  const difference = differenceIn(project, file.decoded.text, ids, others);
  if (!difference) return undefined;
  const { isExtra, ...place } = difference;
  const names = (ids.length > 0 ? ids : others).map((id) => withExceptions(id, project).join(" WITH ")).join(" and ");
  const problem = isExtra
    ? finding(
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
    : finding("license-file-text", file, `the text is not ${names}`, `The text of the licence file is not ${names}`, {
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

function copyrightOf(project: Project, file: LicenseFile, id: string): RuleResult {
  const place = /^.*<<YEAR>>.*$/m.exec(textOf(id, project))?.[0];
  const found = checkCopyrightLine(file.decoded.text, place, project.settings, project.years);
  if (!found) return PASSED;
  const [{ at, rule, key, message, ...detail }, plan] = found;
  const edit = toChange(plan, file, file.decoded, file.stat, project.writing);
  const findings = [
    finding(rule, file, key, message, { ...positionAt(file.decoded.text, at), ...detail, ...remedyOf(edit) }),
  ];
  return { findings, change: edit.kind === "edit" ? edit.change : undefined, stat: file.stat };
}

/**
 * Adds a finding if the licence file has the wrong name. --fix does not rename it if a manifest refers to the old name.
 */
function withName(
  project: Project,
  file: LicenseFile,
  ruleResult: RuleResult,
  wanted: string,
  manifests: ReadonlyMap<string, string>,
): RuleResult {
  const name = nameOf(file.path);
  if (name === wanted) return ruleResult;
  const user = [...manifests].find(([, text]) => text.includes(`"${name}"`) || text.includes(`'${name}'`))?.[0];
  const refusal = user ? `${user} names it` : file.stat && isLink(file.stat) ? "it is a symbolic link" : undefined;
  const rename = refusal
    ? `Rename it by hand. --fix leaves this file alone, because ${refusal}.`
    : "Run boilersuite again with --fix to rename it.";
  const help = withHelp(rename, `To keep this name, set license-file = ${JSON.stringify(name)} in boilersuite.toml.`);
  const detail = { expected: wanted, found: name, ...help, fixable: !refusal };
  const findings = [
    finding(
      "license-file-name",
      file,
      "the licence file has another name",
      `The licence file is called ${name}, not ${wanted}`,
      detail,
    ),
    ...ruleResult.findings,
  ];
  if (refusal) return { ...ruleResult, findings };
  const renamedTo = subjectIn(project, wanted).displayPath;
  return {
    findings,
    change: { path: file.displayPath, kind: "renamed", edits: ruleResult.change?.edits ?? [], renamedTo },
    stat: file.stat,
  };
}

function checkOneLicense(
  project: Project,
  id: string,
  names: readonly string[],
  manifests: ReadonlyMap<string, string>,
): RuleResults {
  const { licenseFile } = project.settings;
  // The LGPL adds to the GPL, so the FSF asks for both texts: COPYING and COPYING.LESSER.
  const lesser = id.startsWith("LGPL") && names.includes("COPYING.LESSER") ? "COPYING.LESSER" : undefined;
  const wanted = typeof licenseFile === "string" ? licenseFile : (lesser ?? "LICENSE");
  const found = names.filter((name) => name === wanted || (MAIN_NAME.test(name) && !(lesser && name === "COPYING")));
  // A new file beside a LICENSE.rst or an UNLICENSE would be a second licence.
  const isOwn = (name: string): boolean =>
    RARER_NAME.test(name) ||
    /^(?:license-(\w+)|(\w+)-license)(?:\.txt|\.md)?$/.exec(name.toLowerCase())?.includes(familyOf(id)) === true;
  const name = found.includes(wanted) ? wanted : (found[0] ?? names.find(isOwn));
  if (name === undefined) return [missing(project, id, wanted)];
  const file = open(project, name);
  const duplicate = (subject: SourceFile): [SourceFile, RuleResult] => {
    const [key, message] = [`${name} is a licence file too`, `This is a second licence file, beside ${name}`];
    return [
      subject,
      {
        findings: [finding("license-file-duplicate", subject, key, message, withHelp("Delete one of the two files."))],
      },
    ];
  };
  const others = found.filter((other) => other !== name).map((other) => duplicate(subjectIn(project, other)));
  const wrong = wrongText(project, file, [id]);
  const right = (): RuleResult => copyrightOf(project, file, id);
  return [
    [file, wrong ?? (others.length > 0 ? right() : withName(project, file, right(), wanted, manifests))],
    ...others,
  ];
}

function checkSeveralLicenses(project: Project, ids: readonly string[], names: readonly string[]): RuleResults {
  const files = names
    .filter((name) => isCandidate(name) || name === project.settings.licenseFile)
    .map((name) => open(project, name));
  const shared = files.find((file) => !wrongText(project, file, ids));
  const ruleResults = new Map<SourceFile, RuleResult>(shared ? [[shared, PASSED]] : []);
  const holdsTerms = (file: LicenseFile, id: string): boolean => {
    const difference = differenceIn(project, file.decoded.text, [id]);
    return !difference || !!difference.isExtra;
  };
  for (const id of ids) {
    const alone = files.find((file) => !wrongText(project, file, [id], ids));
    const named = files.find(
      (file) => !ruleResults.has(file) && nameOf(file.path).toLowerCase().includes(familyOf(id)),
    );
    if (alone) ruleResults.set(alone, copyrightOf(project, alone, id));
    else if (named) ruleResults.set(named, wrongText(project, named, [id], ids) ?? PASSED);
    else if (!shared && !files.some((file) => MAIN_NAME.test(nameOf(file.path)) && holdsTerms(file, id)))
      ruleResults.set(...missing(project, id, `LICENSE-${id}`));
  }
  const isOurs = (name: string): boolean =>
    MAIN_NAME.test(name) || ids.some((id) => name.toLowerCase().includes(familyOf(id)));
  for (const file of files.filter((one) => !ruleResults.has(one) && isOurs(nameOf(one.path)))) {
    // A file that holds none of the licences may only refer to the other files.
    const held = ids.filter((id) => holdsTerms(file, id));
    ruleResults.set(file, wrongText(project, file, held, ids) ?? PASSED);
  }
  return [...ruleResults];
}

/** The licence-file rule: the files that hold the licence, and the manifests that name it. */
export function checkLicenseFiles(project: Project): RuleResults {
  const { folder, settings, toDisplayPath, staged } = project;
  // The embedded templates are the Apache licence's notice.
  const license = settings.license ?? (hasHeaderText(settings) || settings.templates ? undefined : "Apache-2.0");
  if (!license)
    throw settingError(settings, ["licenseFile"], "needs a licence: give one with --license, such as --license MIT");
  const isRelevant = (name: string): boolean =>
    /licen[cs]e|copying/i.test(name) || name === settings.licenseFile || Object.hasOwn(MANIFESTS, name);
  const isFile = (name: string): boolean => kindOf(asPrefix(folder) + name) === "file";
  const names = staged
    ? [...staged.keys()].filter(isRelevant)
    : namesIn(folder, toDisplayPath(folder)).filter(isRelevant).filter(isFile);

  const read = (name: string): string => open(project, name).decoded.text;
  const manifests = new Map(names.filter((name) => Object.hasOwn(MANIFESTS, name)).map((name) => [name, read(name)]));
  const ids = licensesIn(readExpression(license)).map((one) => one.replace(/\+$/, ""));
  const [id = license, second] = ids;
  const ruleResults = second
    ? checkSeveralLicenses(project, ids, names)
    : checkOneLicense(project, id, names, manifests);
  const isOurText = (text: string): boolean =>
    [ids, ...ids.map((one) => [one])].some((some) => !differenceIn(project, text, some, ids));
  const isOurFile = (name: string): boolean => {
    const { path } = subjectIn(project, name.replace(/^\.\//, ""));
    return ruleResults.some(([subject]) => subject.path === path) || (isFile(name) && isOurText(read(name)));
  };
  const declared = [...manifests].map(([name, text]): [SourceFile, RuleResult] => {
    const subject = subjectIn(project, name);
    return [subject, { findings: checkManifest(name, text, subject.displayPath, { license, isOurText, isOurFile }) }];
  });
  return [...ruleResults, ...declared];
}
