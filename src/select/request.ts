// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the user asked to have checked. The paths, --staged, --since and --files-from are parsed here, once for all rules.

import { hasHeaderText, type Settings } from "../config/settings.js";
import { BoilersuiteError, errorWithHelp } from "../errors.js";
import type { CheckOptions } from "../options.js";
import type { Context } from "./context.js";
import { filtersFor } from "./filters.js";
import type { PathArgument } from "./selected.js";

/** A list of files that takes the place of a walk. */
export type FileList =
  | { readonly kind: "staged" }
  | { readonly kind: "since"; readonly ref: string }
  | { readonly kind: "files"; readonly files: readonly string[] };

export interface CheckRequest {
  /** Files, folders and globs, as the user spelled them. With a list, they narrow it. */
  readonly paths: readonly string[];
  readonly list: FileList | undefined;
}

function listIn({ staged, since, files }: CheckOptions): FileList | undefined {
  const lists: FileList[] = [];
  if (staged) lists.push({ kind: "staged" });
  if (since !== undefined) lists.push({ kind: "since", ref: since });
  if (files) lists.push({ kind: "files", files });
  if (lists.length > 1) throw new BoilersuiteError("usage", "give only one of --staged, --since and --files-from");
  return lists[0];
}

function noPathError(flags: Settings): BoilersuiteError {
  if (flags.author !== undefined || hasHeaderText(flags))
    return new BoilersuiteError("usage", "give a path to check, such as . for this folder");
  return errorWithHelp(
    new BoilersuiteError(
      "usage",
      "there is no boilersuite.toml here, and no path to check. These are the three ways to start:",
    ),
    "If your files have headers already, learn them: boilersuite --init",
    "If another tool checks them today, take over its config: boilersuite --import",
    "Otherwise, name your licence and holder: boilersuite --license MIT --author NAME .",
  );
}

/**
 * With a config and no path, the working directory is checked. `mayBeEmpty` says that a flag such as --license-file
 * already tells what to check, so that the run needs no source files.
 */
export function parseRequest(
  { cwd, scopes, options }: Context,
  paths: readonly string[],
  mayBeEmpty: boolean,
): CheckRequest {
  const list = listIn(options);
  if (paths.length > 0 || list || mayBeEmpty) return { paths, list };
  if (scopes.at(cwd).layers.length === 0) throw noPathError(scopes.flags.settings);
  return { paths: ["."], list };
}

/** The places that a request names, for a run that selects no files in them. */
export function rootsOf(context: Context, { paths }: CheckRequest): PathArgument[] {
  return filtersFor(context, paths).map(({ folder }) => listRoot(context, folder));
}

/** A folder in which the run works, and which need not hold any file to check. */
export function listRoot({ scopes, toDisplayPath }: Context, path: string): PathArgument {
  return { path, displayPath: toDisplayPath(path), kind: "list", scope: scopes.at(path), hasCheckedFile: true };
}
