// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds a package's licence files, and names the licences in them.

import { createHash } from "node:crypto";
import { textIn } from "../../../config/layer.js";
import { attempt } from "../../../errors.js";
import { type DecodedFile, lineInOtherEncoding } from "../../../files/decode.js";
import { asPrefix, folderOf, nameOf } from "../../../files/paths.js";
import { readDecodedFile, readPrefixBytes } from "../../../files/read.js";
import { contentIn } from "../../../files/snapshot.js";
import { candidatesFor } from "../../../languages/resolve.js";
import { onlyPointsTo, recognise } from "../../../licenses/recognise.js";
import { LIMITS } from "../../../limits.js";
import { compareText } from "../../../text.js";
import type { Dependency, PackageText, ReadContext } from "../dependency.js";

export type Licensed = Pick<Dependency, "licenses" | "source" | "unknownText" | "digest">;

const LICENSE_NAME = /^(?:(?:[\w.]+[-_.]|un)?licen[cs]es?|copy(?:ing|right|left)v?)\d*(?:[-_. ].*)?$/i;
/** A file that is named after its licence, such as GPLv3 or Apache-2.0.txt. */
const NAMED_AFTER_LICENSE =
  /^(?:(?:[al]?gpl|mpl|epl)[-_.]?v?[\d.]*|apache[-_]?2[.0]*|MIT|OFL(?:[-_][\w.]+?)?|EULA|bsd(?:[-_]\d[-\w]*)?)(?:-only|-or-later)?(?:\.txt|\.md)?$/i;
/** A template for source headers or for a report is not the package's licence. */
const TEMPLATE_NAME = /(?:^|[-_.])(?:headers?|templates?|tmpl|tpl|boilerplate|csv)(?:[-_.]|$)/i;
/** A file that must ship with a package and that does not say what its licence is, such as ThirdPartyNotices.txt. */
const NOTICE_NAME =
  /^(?:(?:copyright|third[-_]?party[-_]?)?notices?(?:text)?|(?:third|3rd)[-_]?party[-_]?licen[cs]es?|patents)(?:[-_.].*)?$/i;
const TEXTS_FOLDER = /^licen[cs]es$/i;
/** A line of an inventory of dependencies, as go-licenses writes it: a package, perhaps a link, and a licence. */
const INVENTORY_LINE = /^[\w.-]+\.\w+(?:\/[^\s,]*)?,(?:[^\s,]*,)?[\w.+-]+$/m;
/** The LGPL adds to the GPL, so its users are asked to ship both texts. */
const GPL_OF_LGPL: Readonly<Record<string, string>> = {
  "GPL-3.0-only": "LGPL-3.0-only",
  "GPL-2.0-only": "LGPL-2.1-only",
};

/** Binary files and templates. */
const NO_TEXT_NAME =
  /\.(?:png|jpe?g|gif|svg|ico|webp|pdf|docx?|gz|zip|class|pyc|pyi|so|pyd|dll|wasm|map|snap|hbs|mustache|ejs|erb|j2|in)$/i;

function isProse(name: string): boolean {
  const group = candidatesFor(name).usual?.group;
  return group !== "code" && group !== "data" && !name.endsWith(".json") && !NO_TEXT_NAME.test(name);
}

/** A file with such a name is opened to see whether it is a licence. */
const MAY_BE_TEXT =
  /^(?!readme|change|history|news|authors|contribut|makefile|cmakelists)[\w -]+(?:(?:\.\d+)*\.txt)?$/i;
const MAY_BE_TEXT_AT_TOP = /^(?!readme|change|history|news|authors|contribut)[\w -]+\.(?:md|rst)$/i;
/** Words from the first lines of the common licences. */
const OPENS_LICENSE =
  /permission is hereby granted|permission to use, copy, modify|redistribution and use in source|general public license version \d|apache license version 2\.0, january|(?:mozilla|eclipse|server side) public license,? (?:- )?v|sil open font license|free and unencumbered software|business source license|elastic license/i;
const OPENING_BYTES = 600;

function opensAsLicense(path: string, { snapshot, toDisplayPath }: ReadContext): boolean {
  const start = attempt("read it", toDisplayPath(path), () => readPrefixBytes(contentIn(snapshot, path))).toString(
    "latin1",
    0,
    OPENING_BYTES,
  );
  // A script opens with its licence too, but in a comment.
  return !/^\s*(?:#!|\/[/*]|# .*\n#)/.test(start) && OPENS_LICENSE.test(start.replace(/\s+/g, " "));
}

export const isLicenseName = (name: string): boolean =>
  (LICENSE_NAME.test(name) || NAMED_AFTER_LICENSE.test(name)) && isProse(name) && !TEMPLATE_NAME.test(name);
export const isNoticeName = (name: string): boolean => NOTICE_NAME.test(name) && isProse(name);

/** The licence and NOTICE files in a folder, in its LICENSES folder, and in each folder below it that `enters` takes. */
export function legalFilesIn(
  top: string,
  context: ReadContext,
  enters: (folder: string) => boolean = () => false,
): string[] {
  const { toDisplayPath } = context;
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    const holdsTexts = folder !== top && TEXTS_FOLDER.test(nameOf(folder));
    const isText = (name: string): boolean =>
      holdsTexts &&
      /^(?!readme)[^.].*(?:\.txt|\.md|\d)$|^[\w-]+$/i.test(name) &&
      !/^readme$/i.test(name) &&
      isProse(name) &&
      !TEMPLATE_NAME.test(name);
    for (const entry of context.snapshot.entries(folder, toDisplayPath(folder))) {
      const { name } = entry;
      const path = asPrefix(folder) + name;
      const mayBeText = entry.isFile() && (MAY_BE_TEXT.test(name) || (folder === top && MAY_BE_TEXT_AT_TOP.test(name)));
      const isLegal = (): boolean =>
        isLicenseName(name) ||
        isNoticeName(name) ||
        isText(name) ||
        (mayBeText && !TEMPLATE_NAME.test(name) && opensAsLicense(path, context));
      if (!entry.isDirectory())
        files.push(
          ...(isLegal() && (folder === top || entry.isFile() || context.snapshot.kindOf(path) === "file")
            ? [path]
            : []),
        );
      else if ((folder === top && TEXTS_FOLDER.test(name)) || enters(path)) folders.push(path);
    }
  }
  return files.sort(compareText);
}

export const withoutNotices = (files: readonly string[]): string[] =>
  files.filter((path) => !isNoticeName(nameOf(path)));

/** True if a licence file speaks for the whole package in `top`, and not for a folder that it bundles. */
export function isAtTop(top: string, path: string): boolean {
  const folder = folderOf(path);
  return folder === top || (folderOf(folder) === top && TEXTS_FOLDER.test(nameOf(folder)));
}

/** Names a package's licences from their texts. All of them apply. */
export function licensedBy(texts: readonly (readonly [displayPath: string, text: string])[]): Licensed {
  const readings = texts.map(([file, text]) => ({ file, text, reading: recognise(text) }));
  const found = readings.flatMap(({ file, reading }) =>
    "ids" in reading ? reading.ids.map((id) => ({ id, folder: file.replace(/[^/]*$/, "") })) : [],
  );
  const applying = found.filter(
    ({ id, folder }) => !found.some((other) => other.folder === folder && other.id === GPL_OF_LGPL[id]),
  );
  const ids = [...new Set(applying.map(({ id }) => id))];
  const unknown = readings.flatMap(({ file, text, reading }) => {
    if ("ids" in reading) return [];
    const isInventory = reading.nearest === undefined && /^licenses/i.test(nameOf(file)) && INVENTORY_LINE.test(text);
    return ids.length > 0 && (isInventory || onlyPointsTo(text, ids)) ? [] : { file, ...reading };
  });
  const digest = createHash("sha256")
    .update(JSON.stringify(texts.map(([, text]) => text)))
    .digest("hex");
  return {
    licenses: ids.map((text) => ({ text, isConcluded: true })),
    source: texts.map(([file]) => file).join(", ") || undefined,
    unknownText: unknown[0],
    digest: texts.length > 0 ? `sha256:${digest.slice(0, 32)}` : undefined,
  };
}

export function licensedByFiles(files: readonly string[], context: ReadContext): Licensed {
  const { toDisplayPath } = context;
  return licensedBy(
    withoutNotices(files).map((path) => [toDisplayPath(path), textIn(context, path, LIMITS.licenseFile)]),
  );
}

/** The files of the package in `top`, each with its text. */
export function textsOf(top: string, files: readonly string[], context: ReadContext): PackageText[] {
  return [...new Set(files)].map((path) => {
    const displayPath = context.toDisplayPath(path);
    const name = path.startsWith(asPrefix(top)) ? path.slice(asPrefix(top).length) : nameOf(path);
    return packageText(
      name,
      readDecodedFile(contentIn(context.snapshot, path), LIMITS.licenseFile, displayPath),
      displayPath,
    );
  });
}

export function packageText(name: string, decoded: DecodedFile, displayPath: string): PackageText {
  return { name, text: decoded.text, inUnknownEncoding: lineInOtherEncoding(decoded) ? displayPath : undefined };
}

/** These folders hold other packages, or what a tool has left there. */
const NOT_PART = /^(?:node_modules|\.git|target)$/;

/** A program may have a name such as `bin/list-licenses`. */
const isScript = ({ text }: PackageText): boolean => text.startsWith("#!");

/** The readers of the legal files of the package in `folder`. `more` are files that its manifest names, or that lie above it. */
export function textReadersFor(
  folder: string,
  context: ReadContext,
  more: readonly string[] = [],
): Pick<Dependency, "readTexts" | "readOwnTexts"> {
  return {
    readOwnTexts: () => textsOf(folder, withoutNotices([...legalFilesIn(folder, context), ...more]), context),
    readTexts: () => {
      const files = legalFilesIn(folder, context, (inner) => !NOT_PART.test(nameOf(inner)));
      const isOwn = (path: string): boolean => isAtTop(folder, path) || more.includes(path);
      return [
        ...textsOf(folder, [...files, ...more].filter(isOwn), context),
        ...textsOf(
          folder,
          files.filter((path) => !isOwn(path)),
          context,
        )
          .filter((text) => !isScript(text))
          .map((text) => ({ ...text, isBundled: true })),
      ];
    },
  };
}
