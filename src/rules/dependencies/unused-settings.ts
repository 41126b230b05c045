// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the settings that are about a package which the project no longer has.

import type { Layer } from "../../config/layer.js";
import { titleOf } from "../../package-names.js";
import { fitsWildcard } from "../../text.js";
import type { Dependency } from "./dependency.js";
import { namedBy } from "./policy.js";

/** `packages` are all that the project's sources list. A shared config serves other projects too, so it gets no note. */
export function unusedSettings(layers: readonly Layer[], packages: readonly Dependency[]): string[] {
  const keys = new Set(packages.flatMap((one) => [one.name, titleOf(one), `${one.name}@${one.digest}`]));
  return layers
    .filter(({ origin }) => origin.sharedFrom === undefined)
    .flatMap(({ origin, settings }) => {
      const { allow = [], own = [], licenses = {}, texts = {}, extra = [] } = settings.dependencies ?? {};
      const isUnused = (key: string): boolean =>
        !keys.has(key) && !extra.some((one) => one.name === key || titleOf(one) === key);
      const unused = [
        ...allow
          .filter((rule) => /^(?:package|pkg):/.test(rule) && !packages.some(namedBy(rule)))
          .map((rule) => `the allow rule ${rule}`),
        ...own
          .filter((pattern) => !packages.some(({ name }) => fitsWildcard(pattern, name)))
          .map((pattern) => `the pattern ${pattern} under dependencies.own`),
        ...Object.keys(licenses)
          .filter(isUnused)
          .map((key) => `the recorded licence of ${key}`),
        ...Object.keys(texts)
          .filter(isUnused)
          .map((key) => `the supplied text for ${key}`),
      ];
      return unused.map(
        (what) =>
          `${what}${origin.displayPath ? ` in ${origin.displayPath}` : ""} matches no package that this run read`,
      );
    });
}
