// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf, nameOf } from "../files/paths.js";
import { isTemporary } from "../files/temporary.js";
import { nameDetectorFor } from "../rules/header/file-type.js";
import type { SourceFile } from "../rules/rule-result.js";
import { type Skipped, skipped } from "../rules/rule-result.js";
import type { Context } from "./context.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import { baseFor, type PathArgument, type Target } from "./target.js";

/** A file that no walk has led to. Skip rules apply from `base` down; without one, only under `force-skip`. */
export function targetFor(context: Context, subject: SourceFile, root: PathArgument, base?: string): Target | Skipped {
  const { path } = subject;
  if (isTemporary(nameOf(path))) return skipped("a temporary file", false);
  const from = base ?? (root.scope.settings.forceSkip ? baseFor(context, path) : undefined);
  // A skipped folder's config is not read, as it is not in a walk.
  const rule = from === undefined ? undefined : skipRuleOnTheWay(context.scopes, from, path, false);
  if (rule) return rule;
  const scope = context.scopes.at(folderOf(path));
  const settings = scope.settingsFor(path);
  const byName = nameDetectorFor(settings)(path, nameOf(path));
  return byName.kind === "skipped" ? byName : { ...subject, byName, settings, scope, root };
}
