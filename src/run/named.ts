// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf, nameOf } from "../files/paths.js";
import { isTemporary } from "../files/temporary.js";
import { nameDetectorFor } from "../rules/header/detect-by-name.js";
import type { SourceFile } from "../rules/rule-result.js";
import { type Skipped, skipped } from "../rules/rule-result.js";
import type { Context } from "./context.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import { baseFor, type PathArgument, type Target } from "./target.js";

/**
 * The target for a file that was named or listed, and not found by a walk. Skip rules apply from the folder `base`
 * down. Without `base`, they apply only under `force-skip`.
 */
export function targetFor(context: Context, subject: SourceFile, root: PathArgument, base?: string): Target | Skipped {
  const { path } = subject;
  if (isTemporary(nameOf(path))) return skipped("a temporary file", false);
  const from = base ?? (root.scope.settings.forceSkip ? baseFor(context, path) : undefined);
  // Skip rules come first, so that a skipped folder's config is never read. A walk does not read it either.
  const rule = from === undefined ? undefined : skipRuleOnTheWay(context.scopes, from, path, false);
  if (rule) return rule;
  const scope = context.scopes.at(folderOf(path));
  const settings = scope.settingsFor(path);
  const byName = nameDetectorFor(settings)(path, nameOf(path));
  return byName.kind === "skipped" ? byName : { ...subject, byName, settings, scope, root };
}
