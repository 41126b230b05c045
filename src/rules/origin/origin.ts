// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Is a file ours to sign? This gathers the evidence that a tool, another party or a test owns it. It is asked only about
// files that fail, so that a passing run pays nothing.

import { memoisedWeakly, remembered } from "../../collections.js";
import { projectRoot } from "../../config/scopes.js";
import type { FolderEntry } from "../../files/inspect.js";
import { below, folderOf, nameOf } from "../../files/paths.js";
import { entriesIfFolder } from "../../files/snapshot.js";
import type { OriginKind } from "../../finding.js";
import type { TopLine } from "../../header/locate/top-lines.js";
import type { Context } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import { type Attributed, attributesReader } from "./attributes.js";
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
  /** True for a weak sign, or for a notice of another party, which the check must report. `auto-skip` leaves no file out for it. */
  readonly onlyRefuses?: boolean;
}

/** What is the same for all files in one folder that have the same settings. */
interface Place {
  /** The first file for which this was worked out. */
  readonly first: SelectedFile;
  readonly folder: string;
  /** The top of the project. */
  readonly top: string;
  readonly names: ReadonlySet<string>;
  readonly attributesOf: (path: string) => Attributed;
  readonly ofRepository: Evidence | undefined;
  readonly ofFolders: readonly (Evidence | undefined)[];
}

const MOST_FOLDERS = 1000;

/** Finds the place of a file. Each folder is looked at once in a run. */
const placeFinderFor = memoisedWeakly((context: Context): ((file: SelectedFile) => Place) => {
  const { snapshot, toDisplayPath } = context;
  const namesByFolder = new Map<string, ReadonlySet<string>>();
  const namesOf = (folder: string, listed?: readonly FolderEntry[]): ReadonlySet<string> =>
    remembered(namesByFolder, folder, () => {
      if (namesByFolder.size === MOST_FOLDERS) namesByFolder.clear();
      const entries = listed ?? entriesIfFolder(snapshot, folder, toDisplayPath(folder));
      return new Set(entries.map(({ name }) => name).sort());
    });
  const attributes = attributesReader(context, namesOf);
  const licenseFiles = evidenceFromLicenseFiles(context, namesOf);
  const contents = folderContentsReader(context, namesOf);
  const placeOf = (file: SelectedFile, folder: string): Place => {
    const top = projectOfFile(context, file);
    return {
      first: file,
      folder,
      top,
      names: namesOf(folder, file.siblings),
      attributesOf: attributes(file.scope.repository ?? top, folder),
      ofRepository: otherRepository(context, file),
      ofFolders: [licenseFiles(top, file), ...contents(top, file)],
    };
  };
  // The files of a folder come one after another, so it is enough to keep the last place.
  let last: Place | undefined;
  return (file) => {
    const folder = folderOf(file.path);
    if (last?.folder !== folder || last.first.settings !== file.settings || last.first.root !== file.root)
      last = placeOf(file, folder);
    return last;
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
  const { top, names, attributesOf, ofRepository, ofFolders } = placeFinderFor(context)(file);
  const attributed = attributesOf(file.path);
  const found = [
    ofRepository,
    ...attributed.evidence,
    ...evidenceInComments(lines, file.settings),
    evidenceInCode(nameOf(file.path), text),
    ...ofFolders,
    ...evidenceInPath(below(top, file.path) ?? "", names, isCode),
  ];
  return found.filter((one): one is Evidence => one !== undefined && !attributed.denied.includes(one.kind));
}
