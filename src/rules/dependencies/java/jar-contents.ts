// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads what a jar says about itself.

import { type DecodedFile, decode } from "../../../files/decode.js";
import { nameOf } from "../../../files/paths.js";
import { type Archive, withArchive } from "../../../files/zip.js";
import { type Coordinates, parsePom } from "../../../formats/pom.js";
import { LIMITS } from "../../../limits.js";
import type { PackageText, ReadContext } from "../dependency.js";
import { isLicenseName, isNoticeName, packageText } from "../installed/license-files.js";

export interface JarContents {
  /** The packages whose Maven properties the jar holds, each with its POM if that is there. A shaded jar has several. */
  readonly packages: readonly { readonly coordinates: Coordinates; readonly readPom: () => unknown }[];
  readonly manifest: (key: string) => string | undefined;
  readonly texts: readonly PackageText[];
}

export const ARCHIVE_NAME = /\.(?:jar|war|ear|aar)$/i;
const MAVEN_FILE = /(?:^|\/)META-INF\/maven\/[^/]+\/[^/]+\/pom\.(?:properties|xml)$/;
const MANIFEST = "META-INF/MANIFEST.MF";

const isInLicenseFolder = (path: string): boolean =>
  /(?:^|\/)licen[cs]es?\/(?:[^/]+\/)*(?:[^/]+\.(?:txt|md)|[A-Z][\w-]*)$/.test(path);
const isLegal = (path: string): boolean =>
  !path.endsWith("/") &&
  (isLicenseName(nameOf(path)) ||
    isNoticeName(nameOf(path)) ||
    /[-_.]NOTICE(?:\.txt|\.md)?$/.test(path) ||
    isInLicenseFolder(path));

export const isWantedEntry = (path: string): boolean =>
  !path.endsWith(".class") && (path === MANIFEST || MAVEN_FILE.test(path) || ARCHIVE_NAME.test(path) || isLegal(path));

export function contentsOf(archive: Archive): JarContents {
  const { names, displayPath } = archive;
  const decoded = (name: string): DecodedFile | undefined =>
    decode(archive.bytesOf(name, LIMITS.licenseFile), true, `${displayPath}!/${name}`);
  const textOf = (name: string): string | undefined => (names.includes(name) ? decoded(name)?.text : undefined);
  const fieldIn = (text: string, key: string): string | undefined =>
    new RegExp(`^${key}\\s*[=:] *(\\S.*)`, "m").exec(text)?.[1]?.trim();
  // A manifest's long lines go on after a space, and its main section ends at the first blank line.
  const manifest = (textOf(MANIFEST) ?? "").replaceAll("\n ", "").split("\n\n", 1)[0] ?? "";
  const packages = names
    .filter((name) => MAVEN_FILE.test(name) && name.endsWith(".properties"))
    .flatMap((name) => {
      const [group, artifact, version] = ["groupId", "artifactId", "version"].map((key) =>
        fieldIn(textOf(name) ?? "", key),
      );
      const pomName = name.replace(/properties$/, "xml");
      const pom = textOf(pomName);
      const readPom = (): unknown => pom && parsePom(pom, `${displayPath}!/${pomName}`, true);
      return group && artifact && version ? { coordinates: { group, artifact, version }, readPom } : [];
    });
  const texts = names.filter(isLegal).flatMap((name) => {
    const file = decoded(name);
    return file
      ? { ...packageText(name, file, `${displayPath}!/${name}`), isBundled: !/^(?:META-INF\/)?[^/]+$/.test(name) }
      : [];
  });
  return { packages, manifest: (key) => fieldIn(manifest, key), texts };
}

export const contentsOfFile = (path: string, { toDisplayPath }: ReadContext): JarContents =>
  withArchive(path, toDisplayPath(path), isWantedEntry, contentsOf);
