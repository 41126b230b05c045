// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// How the rules and the reports name a package.

/** SPDX's word for something that is not known, such as a licence. */
export const NOT_KNOWN = "NOASSERTION";

export const titleOf = ({ name, version }: { readonly name: string; readonly version?: string | undefined }): string =>
  version ? `${name}@${version}` : name;

/** The type in a package's URL, such as `npm`. */
export const ecosystemOf = ({ purl }: { readonly purl?: string | undefined }): string | undefined =>
  /^pkg:([^/]+)/.exec(purl ?? "")?.[1];
