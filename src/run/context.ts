// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { optionsLayer, type Show } from "../config/layer.js";
import { createScopes, type Scopes } from "../config/scopes.js";
import { absolute, below, relative } from "../files/paths.js";
import type { EditOptions } from "../options.js";

/** Options, resolved once. */
export interface Context {
  readonly options: EditOptions;
  readonly cwd: string;
  readonly show: Show;
  readonly scopes: Scopes;
}

export function createContext(options: EditOptions): Context {
  const {
    cwd: given = ".",
    config,
    variablesFor,
    staged,
    since,
    files,
    listFiles,
    onProgress,
    dryRun,
    backup,
    force,
    ...keys
  } = options;
  const cwd = absolute(process.cwd(), given);
  const show: Show = (path) => (below(cwd, path) ?? relative(cwd, path)) || ".";
  const scopes = createScopes(optionsLayer(keys, cwd, show), config && absolute(cwd, config), show);
  return { options, cwd, show, scopes };
}
