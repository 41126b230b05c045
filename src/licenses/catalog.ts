// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { BoilersuiteError } from "../errors.js";
import { licenseIndex } from "../generated/license-index.js";
import {
  packedCommonTexts,
  packedExceptionTexts,
  packedLicenseTexts,
  packedShortTexts,
  packedTranslations,
} from "../generated/license-texts.js";
import { unpack } from "../packed.js";
import { didYouMean } from "../spelling.js";
import { CLASSIFIERS } from "./classifiers.js";

export interface License {
  /** The SPDX id. */
  readonly id: string;
  readonly name: string;
  readonly url: string;
  readonly deprecated: boolean;
  /** The PyPI classifier, where there is one. */
  readonly classifier?: string;
}

/** The user's own licences, which are looked at first. */
export interface OwnLicenses {
  readonly ids: () => readonly string[];
  /** The content of ID.txt or ID.notice.txt, if there is such a file. */
  readonly read: (name: string) => string | undefined;
}

let licenses: readonly License[] | undefined;
let byLowerCase: ReadonlyMap<string, string> | undefined;

export function allLicenses(): readonly License[] {
  licenses ??= (JSON.parse(licenseIndex()) as [string, string, string, boolean][]).map(
    ([id, name, url, deprecated]) => {
      const classifier = CLASSIFIERS[id];
      return { id, name, url, deprecated, ...(classifier && { classifier: `License :: ${classifier}` }) };
    },
  );
  return licenses;
}

/** The id as SPDX spells it, whatever the case of `text`. */
export function spdxId(text: string): string | undefined {
  byLowerCase ??= new Map(allLicenses().map(({ id }) => [id.toLowerCase(), id]));
  return byLowerCase.get(text.toLowerCase());
}

/** Licences whose id, name or classifier holds every word of the query. An exact match comes first. */
export function searchLicenses(query: string, own?: OwnLicenses): License[] {
  const mine = (own?.ids() ?? []).map((id): License => ({ id, name: id, url: "", deprecated: false }));
  const wanted = query.toLowerCase().trim();
  const fields = ({ id, name, classifier = "" }: License): string[] =>
    [id, name, classifier].map((text) => text.toLowerCase());
  const found = [...mine, ...allLicenses().filter(({ id }) => !mine.some((one) => one.id === id))].filter((license) =>
    wanted.split(/\s+/).every((word) => fields(license).join(" ").includes(word)),
  );
  const isExact = (license: License): number => Number(wanted !== "" && fields(license).includes(wanted));
  return found.sort((a, b) => isExact(b) - isExact(a));
}

/** True if a PyPI classifier names a licence. "License :: OSI Approved" alone does not. */
export const namesLicense = (classifier: string): boolean =>
  /^License ::(?!(?:.*::)? (?:OSI|DFSG) [Aa]pproved$)/.test(classifier);

export const licensesClassified = (as: string): License[] => allLicenses().filter((one) => one.classifier === as);

/** Today's SPDX id for a GNU licence: `GPL-2.0+` becomes `GPL-2.0-or-later`. Any other id is returned as it is. */
export function currentId(id: string): string {
  return id.replace(
    /^((?:[AL]?GPL|GFDL)-\d\.\d)(\+?)$/i,
    (_, base: string, plus: string) => `${base}-${plus ? "or-later" : "only"}`,
  );
}

/** Why `id` is not a current SPDX id, with a suggestion. Returns nothing if it is one. */
export function idProblem(id: string): string | undefined {
  const known = allLicenses().find((license) => license.id === id);
  if (known ? !known.deprecated : /^(?:DocumentRef-[\w.-]+:)?LicenseRef-[\w.-]+$/.test(id)) return undefined;
  if (known && currentId(id) !== id) {
    return `${id} is deprecated; did you mean ${currentId(id)}${id.endsWith("+") ? "" : ` or ${id}-or-later`}?`;
  }
  const current = allLicenses().filter((license) => !license.deprecated);
  const named = current.find((license) => license.name.toLowerCase() === id.toLowerCase());
  const ids = current.map((license) => license.id);
  const near = named ? `; did you mean ${named.id}?` : didYouMean(id.replace(/v(\d)/i, "-$1"), ids);
  return `${id} is ${known ? "deprecated" : "not an SPDX licence id"}${near || "; see --list licenses"}`;
}

/** An id without the ending that says whether later versions apply: `GPL-3.0` for `GPL-3.0-only`. */
export const withoutOnlyOrLater = (id: string): string => id.replace(/-(?:only|or-later)$/, "");

const unpackedTexts = memoised((packed: () => string) => new Map(Object.entries<string>(JSON.parse(unpack(packed())))));

/** The text of each SPDX exception, by its id. */
export const exceptionTexts = (): ReadonlyMap<string, string> => unpackedTexts(packedExceptionTexts);

/** The licences that are as valid in a second language, each with that text. */
export const translations = (): ReadonlyMap<string, string> => unpackedTexts(packedTranslations);

/** The text of a licence or of an exception. */
export function licenseText(id: string, own?: OwnLicenses): string {
  const mine = own?.read(`${id}.txt`);
  if (mine !== undefined) return mine;
  // Unpacking all the texts takes a tenth of a second, so the commonest and the short ones are also packed apart.
  const text =
    unpackedTexts(packedCommonTexts).get(id) ??
    unpackedTexts(packedShortTexts).get(id) ??
    unpackedTexts(packedLicenseTexts).get(id) ??
    exceptionTexts().get(id);
  if (text === undefined)
    throw new BoilersuiteError(
      "config",
      idProblem(id) ?? `there is no text for ${id}: put ${id}.txt in the folder that the key license-dir names`,
    );
  return text;
}
