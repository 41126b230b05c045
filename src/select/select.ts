// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { selectPaths } from "./named.js";
import { type CheckRequest, listRoot } from "./request.js";
import { markRoots, type PathArgument, type SelectedFile, type Selection } from "./selected.js";

/** Git supplies this many files with one process. */
const BATCH = 1000;

/** Gives each file the content that the snapshot has for it. */
function supplyContent({ context, onFile, onError }: Selection, files: readonly SelectedFile[]): void {
  const contents = context.snapshot.contents(files.map(({ path }) => path));
  for (const [index, file] of files.entries()) {
    const content = contents[index];
    if (content instanceof BoilersuiteError) {
      onError(content);
      markRoots(file);
    } else onFile(typeof content === "object" ? { ...file, bytes: content } : file);
  }
}

/** Passes each file of the request to the selection, once. Returns the places in which the run works. */
export async function selectFiles(selection: Selection, { paths, list }: CheckRequest): Promise<PathArgument[]> {
  const { context } = selection;
  if (!list && paths.length === 0) return [listRoot(context, context.cwd)];
  const notOnDisk: SelectedFile[] = [];
  const onFile = (file: SelectedFile): void => {
    if (context.snapshot.isOnDisk(file.path)) selection.onFile(file);
    else if (notOnDisk.push(file) === BATCH) supplyContent(selection, notOnDisk.splice(0));
  };
  const roots = list
    ? await (await import("./listed.js")).selectListed({ ...selection, onFile }, list, paths)
    : await selectPaths({ ...selection, onFile }, paths);
  supplyContent(selection, notOnDisk);
  return roots;
}
