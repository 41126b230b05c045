// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Is a file ours to sign? This gathers the evidence that a tool, another party or a test owns it. It is asked only about
// files that fail, so that a passing run pays nothing.

import { memoised, memoisedWeakly } from "../../collections.js";
import { projectRoot } from "../../config/scopes.js";
import { below, folderOf, nameOf } from "../../files/paths.js";
import { namesIn } from "../../files/snapshot.js";
import type { OriginKind } from "../../finding.js";
import type { TopLine } from "../../header/locate/top-lines.js";
import type { Context } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import { attributesReader } from "./attributes.js";
import { evidenceInCode } from "./code.js";
import { evidenceInComments } from "./comments.js";
import { folderContentsReader } from "./folder-contents.js";
import { evidenceFromLicenseFiles } from "./license-files.js";
import { evidenceInPath } from "./paths.js";

/** One piece of evidence that a file is not the project's own. */
export interface Evidence {
  readonly kind: OriginKind;
  /** It completes the sentence "--fix leaves this file alone, because…". */
  readonly reason: string;
  /** True if the project overrules this evidence by giving the file's neighbours our header. */
  readonly yieldsToNeighbours?: boolean;
  /** True for a notice of another party. `auto-skip` leaves no file out for that, since reporting it is the check's job. */
  readonly onlyRefuses?: boolean;
}

/** All that a file's folders say. Each folder is looked at once in a run. */
const foldersIn = memoisedWeakly((context: Context) => {
  const { snapshot, toDisplayPath } = context;
  const names = memoised(
    (folder: string) =>
      new Set(snapshot.kindOf(folder) === "folder" ? namesIn(snapshot, folder, toDisplayPath(folder)) : []),
    1000,
  );
  return {
    names,
    attributes: attributesReader(context),
    licenseFiles: evidenceFromLicenseFiles(context, names),
    contents: folderContentsReader(context, names),
  };
});

/** The project that a file belongs to. Outside git and without a config, that is the folder that the user named. */
export function projectOfFile({ cwd }: Context, { scope, root, path }: SelectedFile): string {
  const project = [projectRoot(scope), scope.repository].find(
    (top) => top !== undefined && below(top, path) !== undefined,
  );
  if (project !== undefined) return project;
  if (root.kind === "folder") return root.path;
  return below(cwd, path) === undefined ? folderOf(path) : cwd;
}

/** A submodule or a nested clone is another repository, unless it has a config or the user has named it. */
function otherRepository({ cwd, scopes, toDisplayPath }: Context, { scope, root }: SelectedFile): Evidence | undefined {
  const { repository, layers } = scope;
  const outer = root.kind === "file" ? projectRoot(scopes.at(cwd)) : root.path;
  if (repository === undefined || outer === undefined || !below(outer, repository)) return undefined;
  if (layers.some(({ origin }) => below(repository, origin.folder) !== undefined)) return undefined;
  return { kind: "submodules", reason: `${toDisplayPath(repository)} is another git repository` };
}

/** What the caller has read of a file. */
export interface Opening {
  readonly text: string;
  /** The first lines, told apart as comments and code. The list may be empty if they can hold no evidence. */
  readonly lines: readonly TopLine[];
  /** False for markup, data and documents. */
  readonly isCode: () => boolean;
}

export function evidenceAbout(context: Context, file: SelectedFile, { text, lines, isCode }: Opening): Evidence[] {
  const { attributes, licenseFiles, contents, names } = foldersIn(context);
  const top = projectOfFile(context, file);
  const attributed = attributes(file.scope.repository ?? top, file.path);
  const found = [
    otherRepository(context, file),
    ...attributed.evidence,
    ...evidenceInComments(lines, file.settings),
    evidenceInCode(nameOf(file.path), text),
    licenseFiles(top, file),
    ...contents(top, file),
    ...evidenceInPath(below(top, file.path) ?? "", names(folderOf(file.path)), isCode),
  ];
  return found.filter((one): one is Evidence => one !== undefined && !attributed.denied.includes(one.kind));
}
