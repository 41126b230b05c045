// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DependencyConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import { readSource } from "../../files/read.js";
import type { Finding } from "../../finding.js";
import { parseJson, textAt, valueAt } from "../../formats/values.js";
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

/** Finds landmarks that come in the file's order, in one pass. */
function placer(text: string): (landmark: string) => Position {
  let [from, line] = [0, 1];
  return (landmark) => {
    const at = text.indexOf(landmark, from);
    if (at < 0) return positionAt(text, Math.max(0, text.indexOf(landmark)));
    line += positionAt(text.slice(from, at), at - from).line - 1;
    from = at;
    return { line, column: at - text.lastIndexOf("\n", at) };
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

/** The dependency rule, on one lock file or bill of materials. */
export function reviewDependencies(subject: Subject, config: DependencyConfig): Review {
  const { shown } = subject;
  const { text } = readSource(contentOf(subject), LIMITS.data, shown);
  const [refusalOf, place] = [compilePolicy(config), placer(text)];
  const findings = new Map<string, Finding>();
  for (const dependency of readDependencies(text, shown)) {
    const refusal = dependency.development && !config.development ? undefined : refusalOf(dependency);
    const found = refusal && describe(dependency, refusal);
    if (!found || findings.has(found.message)) continue;
    const message = config.message ? `${found.message}. ${config.message}` : found.message;
    findings.set(found.message, { path: shown, ...place(dependency.landmark), ...found, message, fixable: false });
  }
  const notes = doubtfulRules(config).map(
    (rule) => `the deny rule ${rule} matches no SPDX id: see --list licenses, or for a package write package:${rule}`,
  );
  return { findings: [...findings.values()], notes };
}
