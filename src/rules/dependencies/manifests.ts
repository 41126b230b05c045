// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The files that show that a project has dependencies, and what to do about those that boilersuite does not read.

export interface ManifestKind {
  readonly name: RegExp;
  /** The type in the URLs of its packages. */
  readonly ecosystem: string;
  /** What to tell a user who names the file. It is unset if the file is a source. */
  readonly advice?: string;
}

const noLicenses = (instead: string): string =>
  `this file holds no licences: name ${instead} to read them from the installed packages`;

const needsBill = (tool: string, command: string): string =>
  `boilersuite cannot read the packages of ${tool}. Make a bill of materials with "${command}", and name bom.json as a source`;

const byCdxgen = (tool: string, type: string): string =>
  needsBill(tool, `FETCH_LICENSE=true npx @cyclonedx/cdxgen -t ${type} -o bom.json`);
const bySyft = (tool: string): string => needsBill(tool, "syft scan . -o cyclonedx-json=bom.json");

const MAVEN_LIST = "mvn -B dependency:list | boilersuite --dependencies -";

// biome-ignore format: a table
const MANIFEST_KINDS: readonly ManifestKind[] = [
  { name: /^go\.(?:mod|work)$/, ecosystem: "golang" },
  { name: /^go\.sum$/, ecosystem: "golang", advice: noLicenses("go.mod") },
  { name: /^(?:package(?:-lock)?|npm-shrinkwrap)\.json$/, ecosystem: "npm" },
  { name: /^(?:pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/, ecosystem: "npm", advice: noLicenses("package.json") },
  { name: /^(?:uv|poetry)\.lock$/, ecosystem: "pypi" },
  { name: /^(?:requirements.*\.txt|pyproject\.toml|setup\.(?:py|cfg)|Pipfile(?:\.lock)?|pdm\.lock|pylock\.toml)$/, ecosystem: "pypi", advice: noLicenses("the environment's folder, such as .venv,") },
  { name: /^Cargo\.lock$/, ecosystem: "cargo" },
  { name: /^Cargo\.toml$/, ecosystem: "cargo", advice: "this file does not list every crate: run cargo fetch, and name Cargo.lock" },
  { name: /^composer\.lock$/, ecosystem: "composer" },
  { name: /^composer\.json$/, ecosystem: "composer", advice: "this file does not list every package: run composer install, and name composer.lock" },
  { name: /^gradle\.lockfile$|\.(?:jar|war|ear|aar)$/, ecosystem: "maven" },
  { name: /^pom\.xml$/, ecosystem: "maven", advice: `only Maven knows which versions this file stands for: run "${MAVEN_LIST}"` },
  { name: /^(?:build|settings)\.gradle(?:\.kts)?$/, ecosystem: "maven", advice: 'only Gradle knows which versions this file stands for: add "dependencyLocking { lockAllConfigurations() }" to the build script, run "./gradlew dependencies --write-locks" for each project, and name gradle.lockfile' },
  { name: /^(?:Gemfile(?:\.lock)?|gems\.(?:rb|locked))$/, ecosystem: "gem", advice: needsBill("Bundler", "cyclonedx-ruby -p . -f json -o bom.json") },
  { name: /^packages\.(?:lock\.json|config)$|^paket\.lock$|\.(?:cs|fs|vb)proj$/, ecosystem: "nuget", advice: needsBill("NuGet", "dotnet CycloneDX . --output-format Json --output .") },
  { name: /^pubspec\.(?:lock|yaml)$/, ecosystem: "pub", advice: byCdxgen("pub", "dart") },
  { name: /^(?:mix\.(?:exs|lock)|rebar\.lock)$/, ecosystem: "hex", advice: bySyft("Hex") },
  { name: /^Package\.(?:swift|resolved)$/, ecosystem: "swift", advice: byCdxgen("Swift", "swift") },
  { name: /^Podfile(?:\.lock)?$/, ecosystem: "cocoapods", advice: bySyft("CocoaPods") },
  { name: /^conan(?:file\.(?:txt|py)|\.lock)$/, ecosystem: "conan", advice: bySyft("Conan") },
  { name: /^(?:stack\.yaml(?:\.lock)?|cabal\.project\.freeze)$|\.cabal$/, ecosystem: "hackage", advice: bySyft("Haskell") },
  { name: /^build\.sbt$/, ecosystem: "maven", advice: byCdxgen("sbt", "scala") },
  { name: /^(?:project\.clj|deps\.edn)$/, ecosystem: "maven", advice: byCdxgen("Clojure", "clojure") },
  { name: /^renv\.lock$/, ecosystem: "cran", advice: bySyft("R") },
  { name: /^(?:MODULE\.bazel|vcpkg\.json|deno\.lock|Manifest\.toml|build\.zig\.zon|cpanfile|shard\.lock|elm\.json|Cartfile\.resolved)$/, ecosystem: "generic", advice: bySyft("this package manager") },
];

export const manifestKindOf = (name: string): ManifestKind | undefined =>
  MANIFEST_KINDS.find((kind) => kind.name.test(name));

export const adviceInPlaceOf = (name: string): string | undefined => manifestKindOf(name)?.advice;
