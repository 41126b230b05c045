// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { entriesIn } from "../../../files/inspect.js";
import { asPrefix } from "../../../files/paths.js";
import { readText } from "../../../files/read.js";
import { candidatesFor } from "../../../languages/resolve.js";
import { recognise } from "../../../licenses/recognise.js";
import { LIMITS } from "../../../limits.js";
import type { Dependency, ReadContext } from "../dependency.js";

export type Licensed = Pick<Dependency, "licenses" | "source" | "unknownText">;

const LICENSE_NAME = /^(?:(?:[\w.]+[-_.]|un)?licen[cs]es?|copying)(?:[-_.].*)?$/i;

function isLicenseFile(name: string): boolean {
  const group = candidatesFor(name).usual?.group;
  return LICENSE_NAME.test(name) && group !== "code" && group !== "data" && !name.endsWith(".json");
}

/** The licence files in a folder, and in each folder below it that `enters` takes. */
export function licenseFilesIn(
  top: string,
  { toDisplayPath }: ReadContext,
  enters: (folder: string) => boolean = () => false,
): string[] {
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    const holdsTexts = folder !== top && /\/licen[cs]es$/i.test(folder);
    for (const entry of entriesIn(folder, toDisplayPath(folder))) {
      const path = asPrefix(folder) + entry.name;
      if (!entry.isDirectory())
        files.push(...(isLicenseFile(entry.name) || (holdsTexts && /\.txt$/.test(entry.name)) ? [path] : []));
      else if ((folder === top && /^licen[cs]es$/i.test(entry.name)) || enters(path)) folders.push(path);
    }
  }
  return files.sort();
}

/** Names a package's licences from their texts. All of them apply. */
export function licensedBy(texts: readonly (readonly [displayPath: string, text: string])[]): Licensed {
  const readings = texts.map(([file, text]) => ({ file, ...recognise(text) }));
  const ids = new Set(readings.flatMap((one) => ("ids" in one ? one.ids : [])));
  return {
    licenses: [...ids].map((text) => ({ text })),
    source: texts.map(([file]) => file).join(", ") || undefined,
    unknownText: readings.flatMap((one) => ("ids" in one ? [] : one))[0],
  };
}

export function licensedByFiles(files: readonly string[], { toDisplayPath }: ReadContext): Licensed {
  return licensedBy(
    files.map((path) => [toDisplayPath(path), readText(path, LIMITS.licenseFile, toDisplayPath(path))]),
  );
}
