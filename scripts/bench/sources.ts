// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Projects for the benchmark, one for each kind of source of packages.

import { renderLicense } from "../../src/index.js";
import { zipOf } from "../../src/testing/zip.js";
import { writeFiles } from "../compare/ecosystem.js";
import type { Shape } from "./trees.js";

type Files = Record<string, string | Buffer>;

/** The source to name, and the files of a project with these packages. */
type Project = (names: readonly string[]) => readonly [source: string, files: Files];

const USUAL_SIZE = 300;
const MIT = renderLicense("MIT", { author: "Other", config: false });

const forEach = (names: readonly string[], filesOf: (name: string) => Files): Files =>
  Object.assign({}, ...names.map(filesOf));
const licenseOf = (name: string): string => MIT.replace("Other", name);
const locked = (name: string, rest: string): string => `[[package]]\nname = "${name}"\nversion = "1.0.0"\n${rest}\n`;

const POM = "<project><licenses><license><name>MIT</name></license></licenses></project>";

/** A local Maven repository in the folder m2. */
const mavenRepository = (names: readonly string[]): Files =>
  forEach(names, (name) => ({
    [`m2/g/${name}/1.0/${name}-1.0.pom`]: POM,
    [`m2/g/${name}/1.0/${name}-1.0.jar`]: zipOf({ "META-INF/LICENSE": licenseOf(name) }),
  }));

const PROJECTS: Readonly<Record<string, Project>> = {
  cargo: (names) => [
    "Cargo.lock",
    {
      "Cargo.toml": '[package]\nname = "app"\n',
      "Cargo.lock":
        locked("app", `dependencies = ${JSON.stringify(names)}`) +
        names.map((name) => locked(name, 'source = "registry+x"')).join(""),
      ...forEach(names, (name) => ({
        [`vendor/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "1.0.0"\nlicense = "MIT"\n`,
        [`vendor/${name}/LICENSE`]: licenseOf(name),
      })),
    },
  ],
  uv: (names) => [
    "uv.lock",
    {
      "uv.lock":
        locked("app", `source = { virtual = "." }\ndependencies = [${names.map((name) => `{ name = "${name}" }`)}]`) +
        names.map((name) => locked(name, "")).join(""),
      ...forEach(names, (name) => ({
        [`.venv/lib/python3.12/site-packages/${name}-1.0.0.dist-info/METADATA`]: `Name: ${name}\nVersion: 1.0.0\nLicense-Expression: MIT\n`,
        [`.venv/lib/python3.12/site-packages/${name}-1.0.0.dist-info/LICENSE`]: licenseOf(name),
      })),
    },
  ],
  composer: (names) => [
    "composer.lock",
    {
      "composer.lock": JSON.stringify({
        packages: names.map((name) => ({ name: `v/${name}`, version: "1.0.0", license: ["MIT"] })),
      }),
      ...forEach(names, (name) => ({ [`vendor/v/${name}/LICENSE`]: licenseOf(name) })),
    },
  ],
  bundle: (names) => [
    "app.js.map",
    {
      "app.js.map": JSON.stringify({ version: 3, sources: names.map((name) => `node_modules/${name}/index.js`) }),
      ...forEach(names, (name) => ({
        [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: "1.0.0", license: "MIT" }),
        [`node_modules/${name}/LICENSE`]: licenseOf(name),
      })),
    },
  ],
  maven: (names) => [
    "list.txt",
    {
      "list.txt": `The following files have been resolved:\n${names.map((name) => `   g:${name}:jar:1.0:compile\n`).join("")}`,
      ...mavenRepository(names),
    },
  ],
  gradle: (names) => [
    "gradle.lockfile",
    { "gradle.lockfile": names.map((name) => `g:${name}:1.0=runtimeClasspath\n`).join(""), ...mavenRepository(names) },
  ],
  jars: (names) => [
    "lib",
    forEach(names, (name) => ({
      [`lib/${name}-1.0.jar`]: zipOf({
        [`META-INF/maven/g/${name}/pom.properties`]: `groupId=g\nartifactId=${name}\nversion=1.0\n`,
        [`META-INF/maven/g/${name}/pom.xml`]: POM,
        "META-INF/LICENSE": licenseOf(name),
      }),
    })),
  ],
};

function shapeOf(project: Project, count: number): Shape {
  const [source, files] = project(Array.from({ length: count }, (_, index) => `package${index}`));
  return {
    write: (top) => writeFiles(top, files),
    args: [`--dependencies=${source}`, "--allow=MIT", "--only=dependencies"],
    environment: { MAVEN_ARGS: "-Dmaven.repo.local=m2" },
    summary: /checked, 0 failed/,
  };
}

export const SOURCE_SHAPES: Readonly<Record<string, () => Shape>> = Object.fromEntries(
  Object.entries(PROJECTS).flatMap(([name, project]) => [
    [name, () => shapeOf(project, USUAL_SIZE)],
    [`${name}-x10`, () => shapeOf(project, 10 * USUAL_SIZE)],
  ]),
);
