// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the other things in a folder say about all of it.

import { memoised, memoisedWeakly } from "../../collections.js";
import type { Reading } from "../../config/layer.js";
import type { Settings } from "../../config/settings.js";
import { attempt, ifPossible } from "../../errors.js";
import { below, folderOf, nameOf } from "../../files/paths.js";
import { readPrefixText } from "../../files/read.js";
import { contentIn } from "../../files/snapshot.js";
import { bareName } from "../../licenses/copyright.js";
import type { SelectedFile } from "../../select/selected.js";
import { holdersInLicense, isOwnHolder } from "./license-files.js";
import type { Evidence } from "./origin.js";

const LINES_OF_BANNER = 10;
const IN_TESTS = /(?:^|\/)(?:tests?|specs?)\//;

export function folderContentsReader(
  { snapshot, toDisplayPath }: Reading,
  namesOf: (folder: string) => ReadonlySet<string>,
): (top: string, file: SelectedFile) => Evidence[] {
  /** A library often has its notice only in the file that is named after it, as in bootstrap/bootstrap.less. */
  const namesake = (folder: string, settings: Settings): Evidence[] =>
    [...namesOf(folder)]
      .filter((name) => name.startsWith(`${nameOf(folder)}.`))
      .flatMap((name): Evidence[] => {
        const path = `${folder}/${name}`;
        const text =
          snapshot.kindOf(path) === "file"
            ? ifPossible(() => attempt("read it", path, () => readPrefixText(contentIn(snapshot, path), path)?.text))
            : undefined;
        // Only a banner that opens with "/*!" is meant to travel with the whole library.
        const holders = text?.startsWith("/*!") ? holdersInLicense(text.split("\n", LINES_OF_BANNER).join("\n")) : [];
        if (holders[0] === undefined || holders.some((holder) => isOwnHolder(holder, settings))) return [];
        return [
          {
            kind: "vendored",
            reason: `${toDisplayPath(path)} names ${bareName(holders[0])}`,
            yieldsToNeighbours: true,
          },
        ];
      });
  const testSite = (top: string, folder: string): Evidence[] =>
    IN_TESTS.test(`${below(top, folder)}/`) && (namesOf(folder).has("_posts") || namesOf(folder).has("_layouts"))
      ? [{ kind: "test-data", reason: `${toDisplayPath(folder)} is a site that tests build`, yieldsToNeighbours: true }]
      : [];
  const evidenceUnder = memoisedWeakly((settings: Settings) =>
    memoised((top: string) => {
      const evidenceIn: (folder: string) => Evidence[] = memoised((folder) =>
        below(top, folder)
          ? [...namesake(folder, settings), ...testSite(top, folder), ...evidenceIn(folderOf(folder))]
          : [],
      );
      return evidenceIn;
    }),
  );
  return (top, { path, settings }) => evidenceUnder(settings)(top)(folderOf(path));
}
