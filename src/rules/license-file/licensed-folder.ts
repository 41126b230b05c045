// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Layer, ToDisplayPath } from "../../config/layer.js";
import { projectRoot, type Scope } from "../../config/scopes.js";
import type { Settings } from "../../config/settings.js";
import type { DecodedFile } from "../../files/decode.js";
import type { FileStat } from "../../files/file-stat.js";
import { below } from "../../files/paths.js";
import type { Snapshot } from "../../files/snapshot.js";
import type { WriteOptions } from "../../files/write.js";
import type { YearRule } from "../../header/years.js";
import type { Context } from "../../select/context.js";
import type { PathArgument, SourceFile } from "../../select/selected.js";
import type { Project } from "../rule.js";
import type { YearOwner } from "../year-rules.js";

/** A project's folder, and the settings for checking its licence file. */
export interface LicensedFolder {
  readonly folder: string;
  readonly settings: Settings;
  readonly years: YearRule;
  readonly writing: WriteOptions;
  readonly toDisplayPath: ToDisplayPath;
  readonly snapshot: Snapshot;
}

/** The folders whose licence file is checked: that of each config which sets `license-file`, and under the flag the project's top. */
export function licensedFolders(
  { roots, scopes: reached }: Project,
  context: Context,
): (YearOwner & { readonly folder: string })[] {
  const { cwd, scopes, toDisplayPath } = context;
  const askingLayer = ({ layers }: Scope): Layer | undefined =>
    layers.findLast(({ settings }) => settings.licenseFile !== undefined);
  const topOf = (root: PathArgument): string => root.scope.repository ?? (root.kind === "folder" ? root.path : cwd);
  // --config may name a file outside the project. The licence file beside that one is another project's.
  const inProject = (folder: string, root: PathArgument): string => {
    const isAround = root.scope.repository === undefined && below(folder, root.path) !== undefined;
    return context.options.config === undefined || isAround || below(topOf(root), folder) !== undefined
      ? folder
      : topOf(root);
  };
  const byFlag = roots.map((root) => inProject(projectRoot(root.scope) ?? topOf(root), root));
  // In the merged settings the flag hides the key, so each config file is asked directly.
  const byConfig = reached
    .map(askingLayer)
    .flatMap((layer) => (layer?.settings.licenseFile ? roots.map((root) => inProject(layer.origin.folder, root)) : []));
  return [...new Set([...(scopes.flags.settings.licenseFile ? byFlag : []), ...byConfig])].map((folder) => {
    const scope = scopes.at(folder);
    const named = askingLayer(scope)?.settings.licenseFile;
    const keepsName = scope.settings.licenseFile === true && typeof named === "string";
    return {
      folder,
      displayPath: toDisplayPath(folder),
      settings: keepsName ? { ...scope.settings, licenseFile: named } : scope.settings,
    };
  });
}

export interface LicenseFile extends SourceFile {
  readonly decoded: DecodedFile;
  readonly stat: FileStat | undefined;
}
