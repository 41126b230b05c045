// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import type { Content } from "../../files/read.js";
import type { Finding } from "../../finding.js";
import { compilePolicy } from "../dependencies/policy.js";
import { idsIn, isDeprecated, isKnownId } from "./ids.js";
import { informationIn, type ProjectFiles, type Resolved } from "./information.js";
import { checkLicenseText, textsIn } from "./license-texts.js";
import type { Problem } from "./problems.js";
import * as problems from "./problems.js";
import { MOST_EXPRESSIONS, type Scanned, type Tag } from "./tags.js";

export interface ReuseResult {
  readonly findings: readonly Finding[];
  readonly information: Resolved;
}

/** The REUSE rule on one project. It learns which licences are in use from the files that it is asked about. */
export interface Compliance {
  readonly checkFile: (path: string, policy: DependencyConfig | undefined, content?: Content) => ReuseResult;
  /** Records a licence that --fix is about to write into a file, so that its text is created too. */
  readonly noteUse: (expression: string) => void;
  /** Checks the files in `LICENSES/`. An unused one is a finding only if `sawAll` says that every file was read. */
  readonly checkLicenseTexts: (sawAll: boolean) => [path: string, findings: Finding[]][];
  /** True if a text in `LICENSES/` is used by none of the files that have been read so far. */
  readonly hasUnusedText: () => boolean;
  /** The known ids in use that have no text. */
  readonly missingTexts: () => string[];
}

/** The problems of a file as a whole, each with its line. */
function problemsOfFile({ holders, licenses, openSnippet }: Scanned): [Problem, line: number][] {
  const lacks = (tags: readonly Tag[]): boolean => tags.every(({ isInSnippet }) => isInSnippet);
  const found: [Problem, number][] = [];
  if (lacks(holders)) found.push([problems.NO_COPYRIGHT, 1]);
  if (lacks(licenses)) found.push([problems.NO_LICENSE, 1]);
  if (openSnippet !== undefined) found.push([problems.OPEN_SNIPPET, openSnippet]);
  if (licenses.length > MOST_EXPRESSIONS) found.push([problems.TOO_MANY_EXPRESSIONS, 1]);
  return found;
}

function problemOfId(id: string, hasText: boolean): Problem | undefined {
  if (!isKnownId(id)) return problems.unknownId(id);
  if (hasText) return undefined;
  return isDeprecated(id) ? problems.deprecatedId(id) : problems.missingText(id);
}

export function createCompliance(view: ProjectFiles): Compliance {
  const informationOf = informationIn(view);
  const texts = textsIn(view);
  const present = new Set(texts.values());
  const used = new Set<string>();
  // If the policy has no allow rule, every licence is allowed that is not denied.
  const policyOf = memoised((config: DependencyConfig) => compilePolicy({ ...config, allow: config.allow ?? ["*"] }));
  /** The id whose text a tag needs. `EPL-1.0+` means that version or a later one, and needs the text of `EPL-1.0`. */
  const baseOf = (id: string): string => (present.has(id) ? id : id.replace(/\+$/, ""));

  const denial = (text: string, config: DependencyConfig): Problem | undefined => {
    const asPackage = { name: "", version: undefined, licenses: [{ text }], development: false, searchText: "" };
    const refusal = policyOf(config)(asPackage);
    return (
      refusal && problems.deniedLicense(text, refusal.kind === "denied" ? refusal.deniedBy : undefined, config.message)
    );
  };

  const problemsOfTag = (text: string, policy: DependencyConfig | undefined): Problem[] => {
    const ids = idsIn(text)?.map(baseOf);
    if (!ids) return [problems.notAnExpression(text)];
    for (const id of ids) used.add(id);
    const found = [...ids.map((id) => problemOfId(id, present.has(id))), policy && denial(text, policy)];
    return found.filter((problem) => problem !== undefined);
  };
  const problemsUnder = memoised((policy: DependencyConfig | undefined) =>
    memoised((text: string) => problemsOfTag(text, policy), MOST_EXPRESSIONS),
  );

  const checkFile: Compliance["checkFile"] = (path, policy, content) => {
    const information = informationOf(path, content);
    const displayPath = view.toDisplayPath(path);
    const at = (problem: Problem, line: number): Finding => ({ ...problem, path: displayPath, line, column: 1 });
    const findings = problemsOfFile(information).map(([problem, line]) => at(problem, line));
    for (const { text, source, line } of information.licenses) {
      // A tag in REUSE.toml or a .license file is reported on the file that it speaks for.
      for (const problem of problemsUnder(policy)(text))
        findings.push(
          source === displayPath ? at(problem, line) : { ...at(problem, 1), found: `${source}:${line}: ${text}` },
        );
    }
    return { findings, information };
  };

  return {
    checkFile,
    noteUse: (expression) => {
      for (const id of idsIn(expression) ?? []) used.add(baseOf(id));
    },
    checkLicenseTexts: (sawAll) =>
      [...texts.keys()].map((path) => [path, checkLicenseText(view, path, texts, sawAll ? used : undefined)]),
    hasUnusedText: () => [...present].some((id) => !used.has(id)),
    missingTexts: () => [...used].filter((id) => !present.has(id) && isKnownId(id)),
  };
}
