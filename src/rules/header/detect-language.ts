// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Stage 1 of the header rule: which language is the file in, and does it need a header at all?
import type { DecodedFile } from "../../files/decode.js";
import { readPrefixText } from "../../files/read.js";
import { headerlessByContent } from "../../languages/headerless.js";
import { skipped } from "../../select/skipped.js";
import { languageSetting } from "./comment-style.js";
import type { Detection, FileType, KnownType } from "./file-type.js";
import type { HeaderJob } from "./job.js";

/** A file whose type is known, with its first 4 KiB as text. */
export type DetectedFile = KnownType & { readonly prefix: DecodedFile };

function skipReasonByContent({ text, complete }: DecodedFile, type: FileType): string | undefined {
  const isBlank = complete && !/\S/.test(text);
  if (isBlank && languageSetting(type.settings, type.language, "emptyFiles") === "skip") return "empty";
  // The Go tool checks every file that has a template, whatever it holds.
  return type.template ? undefined : headerlessByContent(text);
}

export function detectLanguage(
  { file, byName }: HeaderJob,
  firstBytes: Buffer,
): DetectedFile | Exclude<Detection, KnownType> {
  const prefix = readPrefixText(firstBytes, file.displayPath);
  if (!prefix) return skipped("needs-no-header", "binary", "type" in byName.withContent(""));

  const detection = byName.withContent(prefix.text);
  if (detection.kind === "skipped" || detection.kind === "unknown") return detection;
  const skipReason = skipReasonByContent(prefix, detection.type);
  if (skipReason) return skipped("needs-no-header", skipReason);
  return detection.kind === "detected"
    ? { kind: "detected", type: detection.type, proof: detection.proof, prefix }
    : { ...detection, prefix };
}
