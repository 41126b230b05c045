// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Reading } from "../../config/layer.js";
import type { Hash } from "../../finding.js";
import type { LeftOutPackage } from "../../left-out.js";
import type { Miss } from "../../licenses/recognise.js";

/** A licence file or a NOTICE file of a package. */
export interface PackageText {
  /** Its path from the package's folder. */
  readonly name: string;
  readonly text: string;
  /** True if it belongs to other code that the package bundles. It never stands in for the package's own licence. */
  readonly isBundled?: boolean;
  /** Set to the file's path if its encoding is not known, so that `text` may be garbled. */
  readonly inUnknownEncoding?: string | undefined;
}

/** A licence as a package declares it: an SPDX expression or a name, perhaps with a link. */
export interface Declared {
  readonly text: string;
  readonly url?: string | undefined;
  /** True if the package does not declare it: boilersuite read it from a licence file, or a person recorded it. */
  readonly isConcluded?: boolean;
  /** What the file says that each `LicenseRef-…` is called. */
  readonly names?: ReadonlyMap<string | undefined, string | undefined>;
}

/** One package that a project uses, whatever file listed it. */
export interface Dependency {
  readonly name: string;
  readonly version: string | undefined;
  readonly purl?: string | undefined;
  /** The package's licences, which all apply. */
  readonly licenses: readonly Declared[];
  /** Where its licences were read, if not in the file that lists it. */
  readonly source?: string | undefined;
  /** The names of its licence files, if those hold another licence than it declares. */
  readonly contradictingFiles?: string | undefined;
  /** Set if the package has a licence file whose text is not understood. */
  readonly unknownText?: (Miss & { readonly file: string }) | undefined;
  /** True if only folders inside the package have licences. Those do not speak for the package itself. */
  readonly lacksOwnLicense?: boolean;
  /** A digest of its licence files, if its licences were read from those. */
  readonly digest?: string | undefined;
  /** The packages that lead to it, from the project's own dependency down to the one that needs it. */
  readonly chain?: readonly string[] | undefined;
  /** Where its source is, if its metadata says so. */
  readonly address?: string | undefined;
  /** The folder in which a lock file expects it, from the lock file's own. */
  readonly place?: string | undefined;
  /** Reads its licence files and NOTICE files. It is unset if the package is not installed. */
  readonly readTexts?: (() => PackageText[]) | undefined;
  /** Reads only the licence files at its top, which is quick. */
  readonly readOwnTexts?: (() => PackageText[]) | undefined;
  /** What it declares, if a person has recorded another licence. */
  readonly declaredLicenses?: readonly Declared[];
  /** The packages that it needs, each as `name@version`. It is unset if the source does not say. */
  readonly needs?: readonly string[] | undefined;
  readonly hashes?: readonly Hash[] | undefined;
  /** True if one machine may have the package and another not, as with a binary for one platform. */
  readonly variesByMachine?: boolean;
  /** True if only development needs the package. */
  readonly development: boolean;
  /** A text to search for in the manifest or lock file, to give the finding a line. */
  readonly searchText: string;
}

/** What a reader of installed packages is given. */
export interface ReadContext extends Reading {
  readonly reject: Reject;
  readonly note: (text: string) => void;
  /** Records a package that the source has, and that the reader does not return. */
  readonly leaveOut: (one: Omit<LeftOutPackage, "path">) => void;
  readonly withDevelopment: boolean;
  /** True if third-party notices are wanted, which need the packages' texts. */
  readonly withTexts: boolean;
  /** The names of the development packages that a bundler puts into what ships. */
  readonly bundled: readonly string[];
  readonly pythonEnvironment: string | undefined;
  readonly cwd: string;
  /** One object for the whole run, by which readers remember what several sources need. */
  readonly run: object;
}

/** Throws an error about the file that is being read, such as a lock file without its table of packages. */
export type Reject = (cause: string) => never;

const LONGEST_CHAIN = 50;

export const declared = (text: string | undefined): Declared[] => (text === undefined ? [] : [{ text }]);

/** What a package is called, with its package URL in the registry of `type`. */
export function identity(type: string, name: string, version?: string): Pick<Dependency, "name" | "version" | "purl"> {
  return { name, version, purl: `pkg:${type}/${name.replace(/^@/, "%40")}${version ? `@${version}` : ""}` };
}

/** Everything that `starts` lead to, nearest first, each with the one that first needed it. */
export function reachedFrom<K>(starts: readonly K[], needsOf: (one: K) => Iterable<K>): Map<K, K | undefined> {
  const reached = new Map<K, K | undefined>(starts.map((start) => [start, undefined]));
  for (const one of reached.keys()) for (const next of needsOf(one)) if (!reached.has(next)) reached.set(next, one);
  return reached;
}

/** The names on the way to `end`, without its own. `parents` holds, for each package, the one that first needed it. */
export function chainTo<K>(
  end: K,
  parents: ReadonlyMap<K, K | undefined>,
  nameOf: (one: K) => string | undefined,
): string[] {
  const chain: string[] = [];
  const seen = new Set([end]);
  for (
    let at = parents.get(end);
    at !== undefined && !seen.has(at) && seen.size < LONGEST_CHAIN;
    at = parents.get(at)
  ) {
    seen.add(at);
    const name = nameOf(at);
    if (name !== undefined && name !== chain[0] && name !== nameOf(end)) chain.unshift(name);
  }
  return chain;
}
