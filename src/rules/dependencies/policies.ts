// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Works out which sources of packages a run must read, and which policies apply to each.

import type { DependencyConfig } from "../../config/config.js";
import type { Scope } from "../../config/scopes.js";
import { BoilersuiteError } from "../../errors.js";
import { textAt } from "../../formats/values.js";
import { fitsWildcard } from "../../text.js";
import type { Project, RuleContext } from "../rule.js";
import type { Dependency } from "./dependency.js";

/** The different policies among `scopes` that name a source. */
export function policiesIn(scopes: readonly Scope[]): DependencyConfig[] {
  const policies = scopes.flatMap(({ settings }) => (settings.dependencies?.from ? settings.dependencies : []));
  return [...new Map(policies.map((policy) => [JSON.stringify(policy), policy])).values()];
}

/** A policy without a source checks nothing. From the flags that is an error, and from a config it gets a note. */
export function requireSources({ scopes }: Project, { note, options }: RuleContext): void {
  for (const { settings } of scopes) {
    if (!settings.dependencies || settings.dependencies.from || settings.reuse) continue;
    if (!settings.origins.dependencies?.displayPath || (options.only && policiesIn(scopes).length === 0))
      throw new BoilersuiteError(
        "usage",
        "a dependency policy needs a file to read: name it with --dependencies, such as --dependencies go.mod",
      );
    note(
      "the dependency policy was not applied, because it names no file: set dependencies.from, or pass --dependencies FILE",
    );
  }
}

export const isOwnPackage = ({ name }: Dependency, { own = [] }: DependencyConfig): boolean =>
  own.some((pattern) => fitsWildcard(pattern, name));

/** If a person has recorded the licence of this package under `dependencies.licenses`, that replaces what was read. */
export function withRecorded(dependency: Dependency, { licenses = {} }: DependencyConfig): Dependency {
  const { name, version, digest } = dependency;
  const text = textAt(licenses, `${name}@${version}`) ?? (digest && textAt(licenses, `${name}@${digest}`));
  if (!text) return dependency;
  return {
    ...dependency,
    licenses: [{ text, isConcluded: true }],
    declaredLicenses: dependency.licenses.filter(({ isConcluded }) => !isConcluded),
    source: "dependencies.licenses",
    unknownText: undefined,
    contradictingFiles: undefined,
    lacksOwnLicense: false,
  };
}
