// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The words of a dependency finding.

import { type Finding, withHelp } from "../../finding.js";
import { titleOf } from "../../package-names.js";
import type { Dependency } from "./dependency.js";
import type { Refusal } from "./policy.js";

export type Description = Pick<Finding, "rule" | "message" | "help" | "hint" | "found"> & { readonly key: string };

/** True for an entry of package-lock.json whose folder is missing. Older versions of npm wrote no licences into that file. */
const isNotInstalled = ({ place, readTexts }: Dependency): boolean => place !== undefined && readTexts === undefined;

function describeUnlicensed(dependency: Dependency): Description {
  const { name, version, unknownText, digest } = dependency;
  const title = titleOf(dependency);
  const record = `record its licence under [dependencies.licenses] in boilersuite.toml: ${JSON.stringify(digest ? `${name}@${digest}` : title)} = "ID"`;
  if (unknownText) {
    const { file, line, nearest, found } = unknownText;
    const key = `${title} has a licence text that is ${nearest ? `not quite ${nearest}` : "of no known licence"}`;
    return {
      rule: "dependency-unlicensed",
      key,
      message: key,
      ...(found && { found }),
      ...withHelp(
        `Read all of ${file}, which first differs on line ${line} and may hold further licences. Then ${record}`,
        ...(found?.startsWith("Copyright")
          ? [
              "A copyright line passes only if it holds nothing but names, and a word in lower case is not taken for a name.",
            ]
          : []),
      ),
    };
  }
  const key = `${title} declares no licence`;
  if (isNotInstalled(dependency))
    return {
      rule: "dependency-unlicensed",
      key,
      message: `${title} is not installed, and this file does not give its licence`,
      ...withHelp(
        "Install the packages with npm ci, so that its licence can be read.",
        "If npm does not install it on this machine, name package.json as the source. Only the installed packages are then checked.",
        `Otherwise, find out what its licence is, then ${record}`,
      ),
    };
  const allow = `To ship it whatever its licence is, add "package:${title}" to the allow rules.`;
  const help = version ? withHelp(`Find out what its licence is, then ${record}`, allow) : withHelp(allow);
  const message =
    dependency.licenses.length > 0 ? `${title} has no licence file at its top; only folders inside it have one` : key;
  return { rule: "dependency-unlicensed", key, message, ...help };
}

/** Explains a licence that the package does not declare, and that was found in its licence file. */
function helpForOwnFile(dependency: Dependency): string[] {
  const { licenses, contradictingFiles } = dependency;
  const found = licenses.flatMap(({ text, isConcluded }) => (isConcluded ? text : []));
  if (contradictingFiles === undefined) return [];
  return [
    `It does not declare ${found.join(" or ")}, but its ${contradictingFiles} holds that text and may hold further terms. ` +
      `Read it, and you may then record the licence under [dependencies.licenses]: ${JSON.stringify(titleOf(dependency))} = "ID"`,
  ];
}

function describeRefusal(dependency: Dependency, refusal: Refusal): Description {
  if (refusal.kind === "unlicensed") return describeUnlicensed(dependency);
  const title = titleOf(dependency);
  const subject = `${title} (${dependency.licenses.map(({ text }) => text).join(" AND ") || "no licence"})`;
  const replace = "Remove the dependency, or replace it with another.";
  if (refusal.kind === "denied") {
    const key = `${subject} is denied by the rule ${refusal.deniedBy}`;
    return { rule: "dependency-denied", key, message: key, ...withHelp(replace, ...helpForOwnFile(dependency)) };
  }
  const key = `${subject} is denied: no rule allows ${refusal.notAllowed}`;
  const help = withHelp(
    `If you accept that licence, add ${JSON.stringify(refusal.notAllowed)} to the allow rules (--allow, or allow under [dependencies]).`,
    `To accept it for this one package, add ${JSON.stringify(/\s/.test(dependency.name) ? `package:${title}` : `package:${dependency.name} under ${refusal.notAllowed}`)} to them.`,
    ...(refusal.alsoNotAllowed.length > 0 ? [`No rule allows ${refusal.alsoNotAllowed.join(" or ")} either.`] : []),
    ...helpForOwnFile(dependency),
    ...(dependency.digest && dependency.licenses.length > 1
      ? [
          `If ${dependency.source} offers a choice, record that under [dependencies.licenses]: ${JSON.stringify(`${dependency.name}@${dependency.digest}`)} = "A OR B"`,
        ]
      : []),
    "Otherwise, remove or replace the dependency.",
  );
  return { rule: "dependency-denied", key, message: key, ...help };
}

export function describe(dependency: Dependency, refusal: Refusal): Description {
  const description = describeRefusal(dependency, refusal);
  const { chain = [], name } = dependency;
  if (chain.length === 0) return description;
  return {
    ...description,
    ...withHelp(...(description.help ?? []), `The project needs it through ${[...chain, name].join(" > ")}.`),
  };
}
