// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The models of the licences that are built in. Each is made when it is first needed.

import { memoised } from "../collections.js";
import { allLicenses, translations } from "./catalog.js";
import { type LicenseModel, modelOf } from "./model.js";
import { fillableText, noticeFor } from "./texts.js";

/** The short list, likeliest first. A GNU text does not say whether later versions apply, so it gets the narrower id. */
export const LIKELY_LICENSES = (
  "MIT Apache-2.0 BSD-3-Clause BSD-2-Clause ISC MPL-2.0 GPL-3.0-only GPL-2.0-only LGPL-3.0-only LGPL-2.1-only AGPL-3.0-only " +
  "EPL-2.0 EPL-1.0 EUPL-1.2 Unlicense 0BSD MIT-0 Zlib BSL-1.0 CC0-1.0 BlueOak-1.0.0 SSPL-1.0 MulanPSL-2.0 CECILL-2.1 " +
  "CC-BY-4.0 CC-BY-SA-4.0 BSD-2-Clause-Views"
).split(" ");
/** Some projects have only these licences' notices in their licence file. */
export const BY_NOTICE = ["Apache-2.0", "MPL-2.0"];
/** These notices are looked for only if the short list does not explain a text. */
export const BY_RARER_NOTICE = ["GPL-2.0", "GPL-3.0", "LGPL-2.1", "LGPL-3.0", "AGPL-3.0"].map((id) => `${id}-or-later`);

/** The current SPDX ids, without those that have the same text as another. */
export const idsWithOwnText = (): string[] =>
  allLicenses().flatMap(({ id, deprecated }) => (deprecated || /-or-later$|invariants|-RFN$/.test(id) ? [] : id));

export const modelFor = memoised((id: string): LicenseModel => modelOf(id, fillableText(id)));
export const translatedModelFor = memoised((id: string): LicenseModel => modelOf(id, translations().get(id) ?? ""));
export const noticeModelFor = memoised(
  (id: string): LicenseModel => ({
    ...modelOf(id, `Notice\n\n${noticeFor(id, {})}`),
    titleWords: modelFor(id).titleWords,
    links: modelFor(id).links,
  }),
);

/** The forms in which a file can hold a licence. */
export const MODEL_MAKERS = { text: modelFor, notice: noticeModelFor, translation: translatedModelFor };

/** A licence in one form, with the rarest words that every copy of it has. The build makes one for each known text. */
export type RareWords = readonly [id: string, form: keyof typeof MODEL_MAKERS, words: readonly string[]];
