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

/** Each name that the patterns above match has one of these in it. Most names have none, and one quick search shows that. */
const IN_EVERY_ROLE = /lock|^go\.|min\.|licen|copy|notice|\.(?:sql|boilertmpl|bak|orig|rej)$/;

const withReason = (reason: string, extensions: string): [string, string][] =>
  extensions.split(" ").map((extension) => [`.${extension}`, reason]);

/** Formats that a comment would break. An entry under `[types]` overrides this list. */
const BY_EXTENSION = new Map([
  ...withReason(
    "its format has no comments",
    "json jsonl ndjson geojson map typed csv tsv patch diff snap golden log pem crt sln",
  ),
  ...withReason(
    "binary",
    "png jpg jpeg gif webp ico pdf zip gz tgz xz tar jar class woff woff2 ttf otf mp3 mp4 wasm exe dll so pyc",
  ),
]);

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
  const lowerCase = name.toLowerCase();
  const byRole = IN_EVERY_ROLE.test(lowerCase) ? firstReason(BY_ROLE, end) : undefined;
  return byRole ?? (isMapped ? undefined : BY_EXTENSION.get(lowerCase.slice(lowerCase.lastIndexOf("."))));
}

export function headerlessByContent(text: string): string | undefined {
  return firstReason(BY_CONTENT, text);
}
