// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { hasHeaderText, settingError } from "../../config/settings.js";
import { isLink, readStat } from "../../files/file-stat.js";
import { asPrefix, nameOf } from "../../files/paths.js";
import { readDecodedFile } from "../../files/read.js";
import { bytesIn, namesIn } from "../../files/snapshot.js";
import { withHelp } from "../../finding.js";
import { refuse } from "../../header/edit/plan.js";
import { candidatesFor } from "../../languages/resolve.js";
import { licensesIn, readExpression } from "../../licenses/expression.js";
import { LIMITS } from "../../limits.js";
import { contentOf, type SourceFile } from "../../select/selected.js";
import { positionAt } from "../../text.js";
import { type Project, type RuleContext, unlessUnreadable } from "../rule.js";
import { creation, findingIn, PASSED, type RuleResult, type RuleResults, remedyOf, toChange } from "../rule-result.js";
import { checkCopyrightLine, fillIn } from "./copyright-line.js";
import { differenceIn, textOf, withExceptions, wrongText } from "./license-text.js";
import { type LicensedFolder, type LicenseFile, licensedFolders } from "./licensed-folder.js";
import { checkManifest, MANIFESTS } from "./manifest.js";

const MAIN_NAME = /^(?:licen[cs]e|copying)(?:\.(?:txt|md))?$/i;
const RARER_NAME = /^(?:(?:licen[cs]e|copying)\.(?:rst|adoc|markdown)|unlicense(?:\.txt|\.md)?)$/i;
/** With several licences, each may have a file such as LICENSE-MIT. */
const EXTRA_NAME = /^(?:licen[cs]e|copying)[-_.]|^(?:un|[\w.]+-)licen[cs]e(?:\.(?:txt|md))?$/i;

const isCandidate = (name: string): boolean =>
  MAIN_NAME.test(name) || (EXTRA_NAME.test(name) && candidatesFor(name).usual?.group !== "code");
const subjectIn = ({ folder, toDisplayPath }: LicensedFolder, name: string): SourceFile => ({
  path: asPrefix(folder) + name,
  displayPath: toDisplayPath(asPrefix(folder) + name),
});
const familyOf = (id: string): string => id.replace(/^LicenseRef-|-.*/g, "").toLowerCase();

function open(project: LicensedFolder, name: string): LicenseFile {
  const subject = { ...subjectIn(project, name), bytes: bytesIn(project.snapshot, asPrefix(project.folder) + name) };
  const stat = subject.bytes ? undefined : readStat(subject.path);
  return { ...subject, stat, decoded: readDecodedFile(contentOf(subject), LIMITS.licenseFile, subject.displayPath) };
}

function missing(project: LicensedFolder, id: string, name: string): [SourceFile, RuleResult] {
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
        findingIn(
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

function copyrightOf(project: LicensedFolder, file: LicenseFile, id: string): RuleResult {
  const place = /^.*<<YEAR>>.*$/m.exec(textOf(id, project))?.[0];
  const found = checkCopyrightLine(file.decoded.text, place, project.settings, project.years);
  if (!found) return PASSED;
  const [{ at, rule, key, message, ...detail }, plan] = found;
  const edit = toChange(plan, file, file.decoded, file.stat, project.writing);
  const findings = [
    findingIn(rule, file, key, message, { ...positionAt(file.decoded.text, at), ...detail, ...remedyOf(edit) }),
  ];
  return { findings, change: edit.kind === "edit" ? edit.change : undefined, stat: file.stat };
}

/**
 * Adds a finding if the licence file has the wrong name. --fix does not rename it if a manifest refers to the old name.
 */
function withName(
  project: LicensedFolder,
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
    findingIn(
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
  project: LicensedFolder,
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
        findings: [
          findingIn("license-file-duplicate", subject, key, message, withHelp("Delete one of the two files.")),
        ],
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

function checkSeveralLicenses(project: LicensedFolder, ids: readonly string[], names: readonly string[]): RuleResults {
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

/** Checks the files that hold one folder's licence, and the manifests that name it. */
function checkLicenseFiles(project: LicensedFolder): RuleResults {
  const { folder, settings, toDisplayPath, snapshot } = project;
  // The embedded templates are the Apache licence's notice.
  const license = settings.license ?? (hasHeaderText(settings) || settings.templates ? undefined : "Apache-2.0");
  if (!license)
    throw settingError(settings, ["licenseFile"], "needs a licence: give one with --license, such as --license MIT");
  const isRelevant = (name: string): boolean =>
    /licen[cs]e|copying/i.test(name) || name === settings.licenseFile || Object.hasOwn(MANIFESTS, name);
  const isFile = (name: string): boolean => snapshot.kindOf(asPrefix(folder) + name) === "file";
  const names = namesIn(snapshot, folder, toDisplayPath(folder)).filter(isRelevant).filter(isFile);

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

/** The licence-file rule. */
export async function checkLicenseFolders(project: Project, context: RuleContext): Promise<RuleResults> {
  const { years, options, toDisplayPath, snapshot } = context;
  const folders = licensedFolders(project, context);
  await years.load(folders);
  return folders.flatMap((one) =>
    unlessUnreadable(context, () =>
      checkLicenseFiles({ ...one, years: years.ruleFor(one), writing: options, toDisplayPath, snapshot }),
    ),
  );
}
