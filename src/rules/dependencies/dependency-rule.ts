// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DependencyConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import { readSource } from "../../files/read.js";
import type { Finding } from "../../finding.js";
import { parseJson } from "../../formats/json.js";
import { textAt, valueAt } from "../../formats/values.js";
import { parseXml } from "../../formats/xml.js";
import { LIMITS } from "../../limits.js";
import { type Position, positionAt } from "../../text.js";
import { contentOf, type Review, type Subject } from "../review.js";
import { readCargoMetadata } from "./cargo.js";
import { readCycloneDx } from "./cyclonedx.js";
import type { Dependency, Reject } from "./dependency.js";
import { readNpmLock } from "./npm.js";
import { compilePolicy, doubtfulRules, type Refusal } from "./policy.js";
import { readSpdx } from "./spdx.js";

const FORMATS = "package-lock.json, cargo metadata output, CycloneDX (JSON or XML) or SPDX 2 JSON";

function readDependencies(text: string, shown: string): Dependency[] {
  const reject: Reject = (cause) => {
    throw new BoilersuiteError("input", cause, shown);
  };
  const opener = text.trimStart().charAt(0);
  const bom = opener === "<" ? valueAt(parseXml(text, shown), "bom") : undefined;
  if (bom !== undefined) return readCycloneDx(bom, reject);
  const parsed = opener === "{" ? parseJson(text, shown) : undefined;
  // GitHub's export wraps the document.
  const data = valueAt(parsed, "sbom") ?? parsed;
  if (valueAt(data, "lockfileVersion") !== undefined) return readNpmLock(data, reject);
  if (valueAt(data, "workspace_members") !== undefined) return readCargoMetadata(data, reject);
  if (textAt(data, "bomFormat") === "CycloneDX") return readCycloneDx(data, reject);
  if (textAt(data, "spdxVersion")?.startsWith("SPDX-2")) return readSpdx(data, reject);
  return reject(`its format is not known: give ${FORMATS}`);
}

/** A landmark that is out of order or absent costs a search of the whole file, so only this many get one. */
const MOST_SEARCHES = 50;

/** Finds landmarks that come in the file's order, in one pass. */
function placer(text: string): (landmark: string) => Position {
  let [from, searches] = [0, 0];
  let last: Position = { line: 1, column: 1 };
  return (landmark) => {
    if (searches === MOST_SEARCHES) return last;
    const at = text.indexOf(landmark, from);
    if (at < 0) {
      searches++;
      return positionAt(text, Math.max(0, text.indexOf(landmark)));
    }
    const step = positionAt(text.slice(from, at), at - from);
    last = { line: last.line + step.line - 1, column: step.column + (step.line === 1 ? last.column - 1 : 0) };
    from = at;
    return last;
  };
}

function describe(
  { name, version, licenses }: Dependency,
  refusal: Refusal,
): Pick<Finding, "rule" | "message" | "hint"> {
  const title = version ? `${name}@${version}` : name;
  const exception = `allow the package with the rule package:${title}`;
  if ("unlicensed" in refusal) {
    return {
      rule: "dependency-unlicensed",
      message: `${title} declares no licence`,
      hint: `find its licence, then ${exception}`,
    };
  }
  const subject = `${title} (${licenses.map(({ text }) => text).join(" AND ") || "no licence"})`;
  return "deniedBy" in refusal
    ? {
        rule: "dependency-denied",
        message: `${subject} is denied by the rule ${refusal.deniedBy}`,
        hint: "replace the dependency",
      }
    : {
        rule: "dependency-denied",
        message: `${subject} is denied: no rule allows ${refusal.notAllowed}`,
        hint: `replace it, allow its licence, or ${exception}`,
      };
}

/** The dependency rule, on one lock file or bill of materials. Each of its policies must be met. */
export function reviewDependencies(subject: Subject, policies: readonly DependencyConfig[]): Review {
  const { shown } = subject;
  const { text } = readSource(contentOf(subject), LIMITS.data, shown);
  const dependencies = readDependencies(text, shown);
  const findings = new Map<string, Finding>();
  for (const config of policies) {
    const [refusalOf, place] = [compilePolicy(config), placer(text)];
    for (const dependency of dependencies) {
      const refusal = dependency.development && !config.development ? undefined : refusalOf(dependency);
      const found = refusal && describe(dependency, refusal);
      if (!found || findings.has(found.message)) continue;
      const message = config.message ? `${found.message}. ${config.message}` : found.message;
      findings.set(found.message, { path: shown, ...place(dependency.landmark), ...found, message, fixable: false });
    }
  }
  const notes = policies
    .flatMap(doubtfulRules)
    .map(
      (rule) => `the deny rule ${rule} matches no SPDX id: see --list licenses, or for a package write package:${rule}`,
    );
  return { findings: [...findings.values()], notes };
}
