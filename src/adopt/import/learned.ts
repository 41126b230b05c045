// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { PathConfig } from "../../config/config.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "../../licenses/notices.js";
import { commonestHeader, withYearMarkers } from "../learn.js";
import type { Tree } from "../tree.js";
import type { Dropped } from "./translation.js";

/**
 * A header whose text is inside another tool, or behind a URL. It is read from the project's own files, or failing that
 * is our notice for `license`. Nothing, if neither can be had.
 */
export function learnedHeader(
  tree: Tree,
  paths: readonly string[],
  name: string,
  author: string | undefined,
  license: string | undefined,
): { settings: PathConfig; dropped: Dropped[] } | undefined {
  const [sample] = commonestHeader(tree, paths);
  if (sample) {
    const text = withYearMarkers(sample.text);
    const isNamed = author !== undefined && text.includes(author);
    return {
      settings: isNamed ? { author, header: text.replaceAll(author, "<<AUTHOR>>") } : { header: text },
      dropped: [],
    };
  }
  if (!license || !(Object.hasOwn(NOTICES, license) || WHOLE_TEXT_NOTICES.includes(license))) return undefined;
  return {
    settings: { author, license, notice: true },
    dropped: [[`the wording of ${name}`, `no file has it yet, so the standard ${license} notice stands in`]],
  };
}
