// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { projectRoot } from "../../config/scopes.js";
import { hasHeaderText } from "../../config/settings.js";
import { below } from "../../files/paths.js";
import type { Context } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import { type Skipped, skipped } from "../../select/skipped.js";

const WITHOUT_CONFIG = skipped(
  "submodules",
  "it is in another git repository, which has no boilersuite.toml of its own",
  false,
);

/** A nested repository does not inherit the outer config, and the built-in template is not what that config's user wants. */
export function skipInRepositoryWithoutConfig(
  { cwd, scopes }: Context,
  { scope, root, settings }: SelectedFile,
): Skipped | undefined {
  if (scope.layers.length > 0 || scope.repository === undefined || hasHeaderText(settings) || settings.templates)
    return undefined;
  const isNamed = root.scope.repository === scope.repository;
  if (isNamed && settings.author !== undefined) return undefined;
  const outer = isNamed ? scopes.at(cwd) : root.scope;
  return outer.layers.length > 0 && below(projectRoot(outer) ?? cwd, scope.repository) ? WITHOUT_CONFIG : undefined;
}
