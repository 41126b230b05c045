// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads a Maven POM.

import { BoilersuiteError } from "../errors.js";
import { listAt, textAt, textsAt, valueAt } from "./values.js";
import { parseXml } from "./xml.js";

/** What names one version of a Maven package. */
export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
}

export interface PomLicense {
  readonly name: string | undefined;
  readonly url: string | undefined;
}

/** These are most of a POM, and say nothing about its licence. */
const BULK = /<(build|dependencyManagement|dependencies|developers|contributors|reporting|profiles)>[\s\S]*?<\/\1>/g;

/** The `<project>` element. With `isBrief`, it lacks the parts that only a build needs, which is much quicker. */
export function parsePom(text: string, displayPath: string, isBrief = false): unknown {
  const kept = isBrief
    ? text
        .replace(/<!--[\s\S]*?-->|<!DOCTYPE[^>[]*\[[\s\S]*?\]>/g, "")
        .replace(BULK, "")
        .trim()
    : text;
  const project = valueAt(parseXml(kept, displayPath), "project");
  if (project === undefined) throw new BoilersuiteError("input", "it has no <project> element", displayPath);
  return project;
}

function coordinatesIn(element: unknown, inherited?: Coordinates): Coordinates | undefined {
  const [group = inherited?.group, artifact, version = inherited?.version] = ["groupId", "artifactId", "version"].map(
    (key) => textAt(element, key),
  );
  return group && artifact ? { group, artifact, version: version ?? "" } : undefined;
}

export const parentOfPom = (project: unknown): Coordinates | undefined => coordinatesIn(valueAt(project, "parent"));

export const coordinatesOfPom = (project: unknown): Coordinates | undefined =>
  coordinatesIn(project, parentOfPom(project));

/** The licences of the first POM that has any. `chain` is a POM and then its parents, which may define its properties. */
export function licensesOfPom(chain: readonly unknown[]): PomLicense[] {
  const property = (whole: string, name: string): string =>
    chain.map((project) => textAt(project, "properties", name)).find(Boolean) ?? whole;
  const field = (license: unknown, key: string): string | undefined =>
    textAt(license, key)
      ?.replace(/\$\{([^}]+)\}/g, property)
      .replace(/\s+/g, " ");
  const lists = chain.map((project) =>
    listAt(project, "licenses", "license")
      .map((one) => ({ name: field(one, "name"), url: field(one, "url") }))
      .filter(({ name, url }) => name ?? url),
  );
  return lists.find((list) => list.length > 0) ?? [];
}

/** The folders of a POM's modules, also those that a profile adds. */
export const modulesOfPom = (project: unknown): string[] =>
  [project, ...listAt(project, "profiles", "profile")].flatMap((holder) => textsAt(holder, "modules", "module"));
