// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

type Reasons = readonly (readonly [reason: string, pattern: RegExp])[];

export const LICENSE_FILE = "a licence file";

/** Files that no one writes by hand, or that must not change, by the end of their path. */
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

/** Formats that a comment would break. A user who maps one to a language knows better. */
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

/** Most names match nothing, which one search can tell. */
const BY_ANY = new RegExp([...BY_ROLE, ...BY_FORMAT].map(([, { source }]) => source).join("|"), "i");

const BY_CONTENT: Reasons = [
  ["a checksummed migration", /^--\s?liquibase formatted sql/i],
  ["its format has no comments", /^\{\s{0,40}"(?:\$GM\w*|resourceType|resourceVersion)"/],
  ["encrypted", /^\$ANSIBLE_VAULT;/],
  ["a Git LFS pointer", /^version https:\/\/git-lfs\./],
];

const firstReason = (reasons: Reasons, text: string): string | undefined =>
  reasons.find(([, pattern]) => pattern.test(text))?.[0];

/** Why a file is never asked for a header. `path` has forward slashes. */
export function headerlessByPath(path: string, isMapped = false): string | undefined {
  // Only migrations are known by their folders, and a name is much quicker to search than a path.
  const end = path.endsWith(".sql") ? path : path.slice(path.lastIndexOf("/") + 1);
  if (!BY_ANY.test(end)) return undefined;
  return firstReason(BY_ROLE, end) ?? (isMapped ? undefined : firstReason(BY_FORMAT, end));
}

export function headerlessByContent(text: string): string | undefined {
  return firstReason(BY_CONTENT, text);
}
