// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A folder with a licence file of its own belongs to another party, if that file names another holder or licence.

import { memoised, memoisedWeakly } from "../../collections.js";
import type { Reading } from "../../config/layer.js";
import { hasHeaderText, type Settings } from "../../config/settings.js";
import { asPrefix, below, folderOf } from "../../files/paths.js";
import { readHeaderZone } from "../../files/read.js";
import { contentIn } from "../../files/snapshot.js";
import { candidatesFor } from "../../languages/resolve.js";
import { withoutOnlyOrLater } from "../../licenses/catalog.js";
import { bareName, namesHolder, parseCopyright } from "../../licenses/copyright.js";
import { licensesIn, readExpression } from "../../licenses/expression.js";
import { idsOrNearest, recognise } from "../../licenses/recognise.js";
import { hasPlaceholder } from "../../licenses/vocabulary.js";
import type { SelectedFile } from "../../select/selected.js";
import { fitsWildcard } from "../../text.js";
import type { Evidence } from "./origin.js";

const LICENSE_NAME = /^(?:(?:mit-|un)?licen[cs]e|copying|copyright)(?:[-_.][\w.-]*)?$/i;
/** A shorter text only points to the real one, as "../../LICENSE" does. */
const SHORTEST_TERMS = 200;
const LINES_WITH_HOLDERS = 30;

function isLicenseFileName(name: string): boolean {
  return (
    LICENSE_NAME.test(name) &&
    /^(?:documents|plain)$/.test(candidatesFor(name).usual?.group ?? "plain") &&
    !/\.json$|header|tmpl/i.test(name)
  );
}

interface LicenseText {
  readonly displayPath: string;
  readonly text: string;
}

/** True if a copyright line's holder is one that the settings give as the project's own. */
export function isOwnHolder(holder: string, { author, acceptedAuthors = [], formerAuthors = [] }: Settings): boolean {
  // A bare * accepts every contributor's header, and does not make another party's folder ours.
  if (acceptedAuthors.some((pattern) => pattern !== "*" && fitsWildcard(pattern, bareName(holder)))) return true;
  return [author ?? [], acceptedAuthors, formerAuthors].flat().some((name) => namesHolder(holder, name));
}

/** The holders that a licence file names. The authors of the licence itself, and unfilled blanks, are none. */
export function holdersInLicense(text: string): string[] {
  return text
    .split("\n", LINES_WITH_HOLDERS)
    .filter((line) => !hasPlaceholder(line) && !line.includes("Free Software Foundation"))
    .flatMap((line) => parseCopyright(line.replace(/^[\s#*>]+/, "").trimEnd())?.holder || []);
}

const versionOf = (id: string): string => withoutOnlyOrLater(id).replace(/\+$/, "");

function licensesOf({ text }: LicenseText): string[] {
  const reading = recognise(text);
  return idsOrNearest(reading).map(versionOf);
}

/** Why a licence file is not the project's, if it is not. `projects` are the licence files at the project's top. */
function whyForeign(file: LicenseText, projects: readonly LicenseText[], settings: Settings): string | undefined {
  const { displayPath, text } = file;
  if (projects.some((one) => one.text.trim() === text.trim())) return undefined;
  const ownNames = projects.flatMap((one) => holdersInLicense(one.text)).map(bareName);
  const isOwn = (holder: string): boolean =>
    isOwnHolder(holder, settings) || ownNames.some((name) => namesHolder(holder, name));
  const holders = holdersInLicense(text);
  if (holders[0] !== undefined && !holders.some(isOwn))
    return `${displayPath} names ${bareName(holders[0]).slice(0, 100)}`;
  if (text.length < SHORTEST_TERMS) return undefined;
  const license = settings.license ?? (hasHeaderText(settings) ? undefined : "Apache-2.0");
  const own = [...(license ? licensesIn(readExpression(license)).map(versionOf) : []), ...projects.flatMap(licensesOf)];
  const found = licensesOf(file);
  // Without a known licence of the project, or with our holder above an unknown text, nothing shows a difference.
  if (own.length === 0 || found.some((id) => own.includes(id)) || (found.length === 0 && holders.length > 0))
    return undefined;
  return `${displayPath} holds ${found[0] ?? "other terms"}, and not the project's licence`;
}

export function evidenceFromLicenseFiles(
  reading: Reading,
  namesOf: (folder: string) => ReadonlySet<string>,
): (top: string, file: SelectedFile) => Evidence | undefined {
  const { snapshot, toDisplayPath } = reading;
  const textsIn = memoised((folder: string): LicenseText[] =>
    [
      ...[...namesOf(folder)].filter(isLicenseFileName),
      ...(namesOf(folder).has("LICENSES") ? [...namesOf(`${folder}/LICENSES`)].map((name) => `LICENSES/${name}`) : []),
    ]
      .map((name) => asPrefix(folder) + name)
      // A Debian package describes the project itself in this file.
      .filter((path) => !path.endsWith("/debian/copyright"))
      .filter((path) => snapshot.kindOf(path) === "file")
      .map((path) => ({
        displayPath: toDisplayPath(path),
        text: readHeaderZone(contentIn(snapshot, path), toDisplayPath(path))?.text ?? "",
      })),
  );
  const verdictsUnder = memoisedWeakly((settings: Settings) =>
    memoised((top: string) => {
      const reasonFor: (folder: string) => string | undefined = memoised((folder) => {
        if (!below(top, folder)) return undefined;
        const reasons = textsIn(folder).map((one) => whyForeign(one, textsIn(top), settings));
        // A package with our own licence file may also carry those of the code that it bundles.
        return (reasons.includes(undefined) ? undefined : reasons[0]) ?? reasonFor(folderOf(folder));
      });
      return reasonFor;
    }),
  );
  return (top, { path, settings }) => {
    const reason = verdictsUnder(settings)(top)(folderOf(path));
    return reason === undefined ? undefined : { kind: "vendored", reason };
  };
}
