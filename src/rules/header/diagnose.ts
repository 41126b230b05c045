// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Stage 3 of the header rule: what exactly is wrong?
import { diagnoseHeader } from "../../header/diagnose.js";
import type { Diagnosis } from "../../header/diagnosis.js";
import { requireWritableHeader } from "../../header/template.js";
import { checkYears, ownYearsInHeader } from "../../header/year-lines.js";
import type { HeaderInput } from "./job.js";

export type Problem =
  | { readonly kind: "finding"; readonly diagnosis: Diagnosis }
  /** A second copy of a `.boilertmpl` header. The Go tool passes it, so it is no finding, but --fix takes it out. */
  | { readonly kind: "second-copy" };

const STILL_THERE: Diagnosis = { rule: "header-present", message: "The licence header is still there", at: 0 };

/** What is wrong with the header or, under `match = "years"`, with its years. Returns nothing if the text passes. */
export function diagnoseText({ decoded, spec, years }: HeaderInput): Diagnosis | undefined {
  if (spec.match === "years") return checkYears(decoded.text, ownYearsInHeader(decoded, spec), years)?.diagnosis;
  return diagnoseHeader(decoded, spec, years);
}

export function diagnose(input: HeaderInput): Problem {
  const diagnosis = input.mode === "remove" ? STILL_THERE : diagnoseText(input);
  if (!diagnosis) return { kind: "second-copy" };
  if (input.spec.match !== "years") requireWritableHeader(input.spec.templates[0]);
  return { kind: "finding", diagnosis };
}
