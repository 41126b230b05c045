// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the licences that a Python distribution's METADATA file declares.

import { absolute, below } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { restrictsUse } from "../../../header/locate/license-traits.js";
import { licensesClassified, namesLicense, withoutOnlyOrLater } from "../../../licenses/catalog.js";
import { isCopyrightLine } from "../../../licenses/harmless.js";
import { licenseNamed, licensesMentioned } from "../../../licenses/names.js";
import { idsOrNearest, recognise } from "../../../licenses/recognise.js";
import { declared, type ReadContext } from "../dependency.js";
import { type Licensed, licensedBy, licensedByFiles } from "./license-files.js";

/** Longer than this, the License field holds the licence's text and not its name. */
const LONGEST_NAME = 200;

type Fields = (name: string) => string[];

/** Parses a METADATA file, which has the form of an email's headers. Returns a function that gives a field's values. */
export function fieldsIn(text: string): Fields {
  const entries = (text.split(/\n\n(?![ \t])/)[0] ?? "").split(/\n(?=[\w-]+:)/);
  const unfolded = (entry: string): string => entry.replace(/^[^:]*:/, "").replace(/\n[ \t]+\|?/g, "\n");
  const isNamed = (entry: string, name: string): boolean => entry.toLowerCase().startsWith(`${name}:`);
  return (name) => entries.filter((entry) => isNamed(entry, name)).map((entry) => unfolded(entry).trim());
}

export function addressIn(fields: Fields): string | undefined {
  const links = fields("project-url").filter((one) => /^(?:source|repository|home ?page|code|github)/i.test(one));
  return [...links.map((one) => one.replace(/^[^,]*, */, "")), ...fields("home-page")].find((one) =>
    one.startsWith("http"),
  );
}

/** The files that `License-File` fields name, which may have any name. */
export function declaredFiles(path: string, fields: Fields, context: ReadContext): string[] {
  const places = fields("license-file").flatMap((name) => [absolute(`${path}/licenses`, name), absolute(path, name)]);
  return places.filter(
    (file) => below(path, file) && isIn(context.snapshot, file) && context.snapshot.kindOf(file) === "file",
  );
}

const isSameLicense = (a: string, b: string): boolean => withoutOnlyOrLater(a) === withoutOnlyOrLater(b);

/** Words with which a License field only repeats or points to what the classifiers say. */
const FILLER =
  /^(?:the|a|see|in|file|for|details|or|and|under|dual|licen[cs]e[ds]?|software|version|v|new|revised|modified|simplified|style|like|clause|osi|approved|expat|txt|md|rst|only|later|gnu|general|public|lesser|library|foundation|python|psfl?|domain|https?|www|org|opensource|html)$/;

/** What a License field says that the classifiers, which mean the licences `ids`, do not. The list is empty if they agree. */
function contradictionIn(field: string, isText: boolean, ids: readonly string[]): string[] {
  if (isText) {
    const reading = recognise(field);
    const found = idsOrNearest(reading);
    const others = found.filter((id) => !ids.some((one) => isSameLicense(one, id)));
    return "ids" in reading ||
      !restrictsUse(reading.found ?? (reading.nearest ? "" : field.replace(/all rights reserved/gi, "")))
      ? others
      : [...others, "terms in the License field"];
  }
  if (isCopyrightLine(field, [])) return [];
  const names = ids
    .flatMap((id) => [id, licenseNamed(id)?.name ?? ""])
    .join(" ")
    .toLowerCase()
    .match(/[a-z]+/g);
  const words =
    field
      .toLowerCase()
      .replace(/(?<=gpl)v(?=\d)/g, " ")
      .match(/\p{L}+/gu) ?? [];
  const mentioned = licensesMentioned(field);
  const isOtherVersion =
    mentioned.length > 0 &&
    !mentioned.some(({ id }) => ids.some((one) => isSameLicense(one, id) || !licenseNamed(one)));
  return !isOtherVersion && words.every((word) => FILLER.test(word) || names?.some((name) => name === word))
    ? []
    : [field];
}

export function licensedByMetadata(
  fields: Fields,
  displayPath: string,
  files: () => string[],
  context: ReadContext,
): Licensed {
  const [expression] = fields("license-expression");
  if (expression) return { licenses: declared(expression), source: `License-Expression in ${displayPath}` };
  const classifiers = fields("classifier").filter(namesLicense);
  const meanings = classifiers.map((classifier) => licensesClassified(classifier).map(({ id }) => id));
  const field = fields("license").find((text) => text !== "" && text !== "UNKNOWN");
  const isText = !!field && field.length > LONGEST_NAME;
  const byText = (): Licensed => (isText ? licensedBy([[displayPath, field]]) : licensedByFiles(files(), context));
  if (classifiers.length === 0)
    return field && !isText ? { licenses: declared(field), source: `License in ${displayPath}` } : byText();

  // "BSD License" stands for several ids. The License field or the text may show which.
  const narrowed = (ids: readonly string[]): string[] => {
    if (ids.length < 2) return [...ids];
    const named = licenseNamed(field ?? "")?.id;
    const read = named && ids.includes(named) ? undefined : byText();
    return ids.filter((id) => id === named || (!read?.unknownText && read?.licenses.some(({ text }) => text === id)));
  };
  const texts = classifiers.flatMap((classifier, index) => {
    const ids = narrowed(meanings[index] ?? []);
    return ids.length > 0 ? ids : (classifier.split(" :: ").at(-1) ?? classifier);
  });
  // A field that names a licence which no classifier means is not passed over.
  const named = licenseNamed(field ?? "")?.id;
  if (named && ![...meanings.flat(), ...texts].some((id) => isSameLicense(id, named))) texts.push(named);
  else if (!named && field) texts.push(...contradictionIn(field, isText, [...meanings.flat(), ...texts]));
  return { licenses: texts.map((text) => ({ text })), source: `classifiers in ${displayPath}` };
}
