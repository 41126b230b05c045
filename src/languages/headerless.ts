// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

type Reasons = readonly (readonly [reason: string, pattern: RegExp])[];

export const LICENSE_FILE = "a licence file";

/**
 * Files that nobody writes by hand or that must not change, such as lock files. The patterns match the end of the path.
 */
const BY_ROLE: Reasons = [
  ["a lock file", /(?:\.lock(?:file|b|\.hcl|\.ya?ml)?|-lock\.(?:json|ya?ml))$/i],
  ["a Go module file", /(?:^|\/)go\.(?:[\w.-]*\.)?(?:mod|work|sum)$/],
  ["minified", /[.-]min\.(?:[cm]?js|css)$/i],
  [LICENSE_FILE, /(?:^|\/)(?:(?:un)?licen[cs]e|copying)(?:-[\w.-]*)?\.(?:txt|md|rst|adoc)$/i],
  [LICENSE_FILE, /(?:^|\/)(?:(?:MIT-|UN)?LICEN[CS]E|COPYING|COPYRIGHT|NOTICE)(?:[-_.][^/]*)?$|\.license$/],
  ["a checksummed migration", /(?:^|\/)(?:[VUB]\d[\d._]*|R)__[^/]*\.sql$/],
  ["a checksummed migration", /(?:^|\/)(?:migrations|drizzle)\/(?:\d[^/]*\/migration|\d+_[^/]*)\.sql$/],
  ["a template or backup", /\.(?:boilertmpl|bak|orig|rej)$/],
];

/** Formats that a comment would break. An entry under `[types]` overrides this list. */
const BY_FORMAT: Reasons = [
  [
    "its format has no comments",
    /\.(?:json|jsonl|ndjson|geojson|map|typed|csv|tsv|patch|diff|snap|golden|log|pem|crt|sln)$/i,
  ],
  [
    "binary",
    /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|tar|jar|class|woff2?|ttf|otf|mp[34]|wasm|exe|dll|so|pyc)$/i,
  ],
];

/** All the patterns above in one. Most names match none of them, and one search shows that. */
const BY_ANY = new RegExp([...BY_ROLE, ...BY_FORMAT].map(([, { source }]) => source).join("|"), "i");

const BY_CONTENT: Reasons = [
  ["a checksummed migration", /^--\s?liquibase formatted sql/i],
  ["its format has no comments", /^\{\s{0,40}"(?:\$GM\w*|resourceType|resourceVersion)"/],
  ["encrypted", /^\$ANSIBLE_VAULT;/],
  ["a Git LFS pointer", /^version https:\/\/git-lfs\./],
];

const firstReason = (reasons: Reasons, text: string): string | undefined =>
  reasons.find(([, pattern]) => pattern.test(text))?.[0];

/** The reason why a file never needs a header, if there is one. `isMapped` says that `[types]` gives it a language. */
export function headerlessByPath(
  path: string,
  name = path.slice(path.lastIndexOf("/") + 1),
  isMapped = false,
): string | undefined {
  // Only SQL migrations are recognised by their folders. For all else the name is enough, and it is quicker to search.
  const end = name.endsWith(".sql") ? path : name;
  if (!BY_ANY.test(end)) return undefined;
  return firstReason(BY_ROLE, end) ?? (isMapped ? undefined : firstReason(BY_FORMAT, end));
}

export function headerlessByContent(text: string): string | undefined {
  return firstReason(BY_CONTENT, text);
}
