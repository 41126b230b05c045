// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Settings } from "../../config/settings.js";
import type { RawText } from "../../header/markers.js";
import type { Language } from "../../languages/language.js";
import type { Skipped } from "../../select/skipped.js";

/** A kind of file that is checked. All files of one type need the same header. */
export interface FileType {
  readonly settings: Settings;
  readonly language: Language;
  /** The `.boilertmpl` for this type. Without one, the header text is put into the language's comments. */
  readonly template?: RawText | undefined;
}

/** What is known about a file's language once its name and its first bytes have been looked at. */
export type Detection =
  /** `proof` says what showed the language, such as "its shebang". */
  | { readonly kind: "detected"; readonly type: FileType; readonly proof: string }
  /** `type` is only the likeliest. The check accepts the header of `others` too, and --fix refuses to guess. */
  | {
      readonly kind: "ambiguous";
      readonly type: FileType;
      readonly reason: string;
      readonly others: readonly FileType[];
    }
  /** The language is not known, and `unknown-types = "report"` makes that a finding. */
  | { readonly kind: "unknown" }
  | Skipped;

export type KnownType = Extract<Detection, { readonly type: FileType }>;

/** The proof of a language that the config gives under `[types]`. */
export const PROVEN_BY_CONFIG = "[types]";

export const isNotebook = ({ language, template }: FileType): boolean => language.name === "jupyter" && !template;
