// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { asPrefix } from "../files/paths.js";
import { readConfigText } from "../files/read.js";
import { contentIn, namesIn, type Snapshot } from "../files/snapshot.js";
import type { RawText } from "../header/markers.js";
import { requireMarkers } from "../header/template.js";
import { LIMITS } from "../limits.js";

const TEMPLATE_NAME = /^(?:.*\.)?([^.]+)\.boilertmpl$/;

/** The `.boilertmpl` files of a folder, by key. */
export function readTemplates(
  snapshot: Snapshot,
  folder: string,
  toDisplayPath: (path: string) => string,
): Map<string, RawText> {
  const templates = new Map<string, RawText>();
  for (const name of namesIn(snapshot, folder, toDisplayPath(folder))) {
    const [path, key] = [asPrefix(folder) + name, TEMPLATE_NAME.exec(name)?.[1]];
    if (key === undefined || name.startsWith("._")) continue;
    const template = {
      text: readConfigText(contentIn(snapshot, path), LIMITS.header, toDisplayPath(path)),
      source: toDisplayPath(path),
    };
    requireMarkers(template);
    templates.set(key, template);
  }
  if (templates.size === 0)
    throw new BoilersuiteError(
      "config",
      "this folder holds no template. A template is named boilerplate.<key>.boilertmpl, as in boilerplate.go.boilertmpl.",
      toDisplayPath(folder),
    );
  return templates;
}
