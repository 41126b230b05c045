// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import type { Content } from "../../files/read.js";
import type { Finding, RuleId } from "../../finding.js";
import { idProblem, spdxId } from "../../licenses/catalog.js";
import { compilePolicy } from "../dependencies/policy.js";
import { idsIn, isDeprecated, isKnownId, isOwnId } from "./ids.js";
import { informationIn, type ProjectFiles, type Resolved } from "./information.js";
import { checkLicenseText, textsIn } from "./license-texts.js";
import { MOST_EXPRESSIONS, type Scanned, type Tag } from "./tags.js";

export interface ReuseResult {
  readonly findings: readonly Finding[];
  readonly information: Resolved;
}

/** The REUSE rule on one project. It learns which licences are in use from the files that it is asked about. */
export interface ReuseRule {
  readonly checkFile: (path: string, policy: DependencyConfig | undefined, content?: Content) => ReuseResult;
  /** Records a licence that --fix is about to write into a file, so that its text is created too. */
  readonly noteUse: (expression: string) => void;
  /** Checks the files in `LICENSES/`. An unused one is a finding only if `sawAll` says that every file was read. */
  readonly checkLicenseTexts: (sawAll: boolean) => [path: string, findings: Finding[]][];
  /** The known ids in use that have no text. */
  readonly missingTexts: () => string[];
}

type Diagnosis = readonly [rule: RuleId, message: string, hint: string, fixable?: boolean];

const TAGGING = "--fix with --license and --author tags a file that has no notice";

function missingIn({ holders, licenses, openSnippet }: Scanned): [Diagnosis, number][] {
  const lacks = (tags: readonly Tag[]): boolean => tags.every(({ isInSnippet }) => isInSnippet);
  const how = (tag: string): string => `add a line "${tag}", or cover it in REUSE.toml; ${TAGGING}`;
  const faults: ([Diagnosis, number] | false)[] = [
    lacks(holders) && [
      ["reuse-copyright-missing", "no copyright notice", how("SPDX-FileCopyrightText: YEAR HOLDER")],
      1,
    ],
    lacks(licenses) && [["reuse-license-missing", "no licence tag", how("SPDX-License-Identifier: ID")], 1],
    openSnippet !== undefined && [
      ["reuse-snippet", "the snippet is never closed", "end it with SPDX-SnippetEnd"],
      openSnippet,
    ],
    licenses.length > MOST_EXPRESSIONS && [
      ["reuse-expression", `more than ${MOST_EXPRESSIONS} different expressions`, "give it a .license file"],
      1,
    ],
  ];
  return faults.filter((fault) => fault !== false);
}

function faultOfId(id: string, hasText: boolean): Diagnosis | undefined {
  if (!isKnownId(id)) {
    const hint = "correct it, or for a licence of your own write LicenseRef-NAME";
    return [
      "reuse-license-unknown",
      spdxId(id) ? `${id} is spelled ${spdxId(id)}` : (idProblem(id) ?? `${id} is not an SPDX id`),
      hint,
    ];
  }
  if (hasText) return undefined;
  if (isDeprecated(id))
    return ["reuse-license-deprecated", idProblem(id) ?? `${id} is deprecated`, "use the current id"];
  const fixable = spdxId(id) === id;
  const hint = fixable
    ? "run with --fix to create it"
    : isOwnId(id)
      ? "put its text there"
      : `copy it from https://spdx.org/licenses/${id}.html`;
  return ["reuse-text-missing", `LICENSES/${id}.txt is missing`, hint, fixable];
}

export function createReuseRule(view: ProjectFiles): ReuseRule {
  const informationOf = informationIn(view);
  const texts = textsIn(view);
  const present = new Set(texts.values());
  const used = new Set<string>();
  // If the policy has no allow rule, every licence is allowed that is not denied.
  const policyOf = memoised((config: DependencyConfig) => compilePolicy({ ...config, allow: config.allow ?? ["*"] }));
  /** The id whose text a tag needs. `EPL-1.0+` means that version or a later one, and needs the text of `EPL-1.0`. */
  const baseOf = (id: string): string => (present.has(id) ? id : id.replace(/\+$/, ""));

  const denial = (text: string, config: DependencyConfig): Diagnosis | undefined => {
    const asPackage = { name: "", version: undefined, licenses: [{ text }], development: false, searchText: "" };
    const refusal = policyOf(config)(asPackage);
    const cause =
      refusal && ("deniedBy" in refusal ? `is denied by the rule ${refusal.deniedBy}` : "is denied: no rule allows it");
    return cause
      ? ["reuse-license-denied", `${text} ${cause}`, config.message ?? "replace the file, or change the policy"]
      : undefined;
  };

  const faultsOf = (text: string, policy: DependencyConfig | undefined): Diagnosis[] => {
    const ids = idsIn(text)?.map(baseOf);
    const ignoring = "correct it, or if it is no tag, put it between REUSE-IgnoreStart and REUSE-IgnoreEnd";
    if (!ids) return [["reuse-expression", `${JSON.stringify(text.slice(0, 80))} is not an SPDX expression`, ignoring]];
    for (const id of ids) used.add(id);
    return [...ids.map((id) => faultOfId(id, present.has(id))), policy && denial(text, policy)].filter(
      (fault) => fault !== undefined,
    );
  };

  const faultsUnder = memoised((policy: DependencyConfig | undefined) =>
    memoised((text: string) => faultsOf(text, policy), MOST_EXPRESSIONS),
  );

  const checkFile: ReuseRule["checkFile"] = (path, policy, content) => {
    const [information, displayPath] = [informationOf(path, content), view.toDisplayPath(path)];
    const toFinding = ([rule, message, hint, fixable = false]: Diagnosis, line: number): Finding => ({
      rule,
      path: displayPath,
      line,
      column: 1,
      message,
      hint,
      fixable,
    });
    const findings = missingIn(information).map(([fault, line]) => toFinding(fault, line));
    for (const tag of information.licenses)
      for (const fault of faultsUnder(policy)(tag.text))
        findings.push(
          tag.source === displayPath
            ? toFinding(fault, tag.line)
            : { ...toFinding(fault, 1), found: `${tag.source}:${tag.line}: ${tag.text}` },
        );
    return { findings, information };
  };

  return {
    checkFile,
    noteUse: (expression) => {
      for (const id of idsIn(expression) ?? []) used.add(baseOf(id));
    },
    checkLicenseTexts: (sawAll) =>
      [...texts.keys()].map((path) => [path, checkLicenseText(view, path, texts, sawAll ? used : undefined)]),
    missingTexts: () => [...used].filter((id) => !present.has(id) && isKnownId(id)),
  };
}
