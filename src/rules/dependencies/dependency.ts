// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** A licence as a package declares it: an SPDX expression or a name, perhaps with a link. */
export interface Declared {
  readonly text: string;
  readonly url?: string | undefined;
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
  /** Set if the package has a licence file whose text is not understood. */
  readonly unknownText?:
    | { readonly file: string; readonly line: number; readonly nearest: string | undefined }
    | undefined;
  /** True if only development needs the package. */
  readonly development: boolean;
  /** A text to search for in the manifest or lock file, to give the finding a line. */
  readonly searchText: string;
}

/** What a reader of installed packages is given. */
export interface ReadContext {
  readonly toDisplayPath: (path: string) => string;
  readonly reject: Reject;
  readonly note: (text: string) => void;
  readonly withDevelopment: boolean;
}

/** Throws an error about the file that is being read, such as a lock file without its table of packages. */
export type Reject = (cause: string) => never;

export const declared = (text: string | undefined): Declared[] => (text === undefined ? [] : [{ text }]);

/** What a package is called, with its package URL in the registry of `type`. */
export function identity(type: string, name: string, version?: string): Pick<Dependency, "name" | "version" | "purl"> {
  return { name, version, purl: `pkg:${type}/${name.replace(/^@/, "%40")}${version ? `@${version}` : ""}` };
}
