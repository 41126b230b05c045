// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What a project's own settings add to, or take from, the dependencies that its packages declare.

import { textIn } from "../../../config/layer.js";
import { asPrefix, upFrom } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { parseJson } from "../../../formats/json.js";
import { entriesAt, valueAt } from "../../../formats/values.js";
import { parseYaml } from "../../../formats/yaml.js";
import { LIMITS } from "../../../limits.js";
import type { ReadContext } from "../dependency.js";

export interface Adjustments {
  /** The dependencies that `packageExtensions` gives a package. */
  readonly addedTo: (name: string) => string[];
  /** True if an override with the value "-" removes `name` from the dependencies of `parent`. */
  readonly isRemoved: (parent: string, name: string) => boolean;
}

/** The name in a selector such as `@scope/name@^1`. */
const nameIn = (selector: string): string => selector.trim().replace(/(?<=.)@.*/, "");

/** Reads the settings of pnpm and Yarn in `top` and the folders above it. */
export function adjustmentsAt(top: string, context: ReadContext): Adjustments {
  const { toDisplayPath } = context;
  const read = (path: string, parse: (text: string, displayPath: string) => unknown): unknown =>
    isIn(context.snapshot, path) ? parse(textIn(context, path, LIMITS.data), toDisplayPath(path)) : undefined;
  const settings = upFrom(top)
    .map(asPrefix)
    .flatMap((prefix) => [
      read(`${prefix}pnpm-workspace.yaml`, parseYaml),
      read(`${prefix}.yarnrc.yml`, parseYaml),
      valueAt(read(`${prefix}package.json`, parseJson), "pnpm"),
    ]);
  const extensions = settings.flatMap((one) => entriesAt(one, "packageExtensions"));
  const removals = settings
    .flatMap((one) => entriesAt(one, "overrides"))
    .flatMap(([selector, value]) => (value === "-" ? [selector.split(/(?<![ @|])>(?![=\d])/).map(nameIn)] : []));
  return {
    addedTo: (name) =>
      extensions
        .filter(([selector]) => nameIn(selector) === name)
        .flatMap(([, extension]) =>
          ["dependencies", "optionalDependencies", "peerDependencies"].flatMap((key) => entriesAt(extension, key)),
        )
        .map(([added]) => added),
    isRemoved: (parent, name) =>
      removals.some((path) => path.at(-1) === name && (path.length === 1 || path[0] === parent)),
  };
}
