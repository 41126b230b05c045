// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads uv.lock and poetry.lock. They give the packages and their groups, and the environment gives the licences.

import { groupBy } from "../../../collections.js";
import { folderOf, nameOf } from "../../../files/paths.js";
import { type Answer, evaluateMarker } from "../../../formats/python-marker.js";
import { parseToml } from "../../../formats/toml.js";
import { entriesAt, keysAt, listAt, textAt, textsAt, valueAt } from "../../../formats/values.js";
import { titleOf } from "../../../package-names.js";
import { chainTo, type Dependency, type ReadContext, reachedFrom } from "../dependency.js";
import { distributionsIn } from "./python.js";
import {
  environmentOf,
  markerFacts,
  nameInRequirement,
  normalName,
  pyprojectIn,
  requiredByProject,
} from "./python-project.js";

interface Locked {
  readonly name: string;
  readonly version: string;
  readonly entry: unknown;
}

/** What a lock file says of its packages. A package in none of the three sets is for another platform. */
interface Resolution {
  /** The packages that this platform needs, so that the environment must have them. */
  readonly required: ReadonlySet<Locked>;
  /** Those, and the packages that ship if they are installed, such as those of an extra. Each has the one that needs it. */
  readonly shipped: ReadonlyMap<Locked, Locked | undefined>;
  readonly development: ReadonlySet<Locked>;
  readonly own: ReadonlySet<Locked>;
  readonly needsOf: (one: Locked) => Locked[];
}

type Holds = (marker: string | undefined) => Answer;

/** Many projects list their tools as an extra with such a name. */
const DEVELOPMENT_EXTRA =
  /^(?:dev(?:elop(?:ment)?)?|tests?|testing|lint(?:ing)?|docs?|documentation|typing|types|coverage|bench(?:marks?)?)$/;

function resolveUv(all: readonly Locked[], lock: unknown, holds: Holds): Resolution {
  const byName = groupBy(all, ({ name }) => name);
  const members = textsAt(lock, "manifest", "members");
  const isRoot = ({ entry }: Locked): boolean =>
    (textAt(entry, "source", "editable") ?? textAt(entry, "source", "virtual")) === ".";
  const own = all.filter((one) => isRoot(one) || members.includes(one.name));
  const targetsOf = (edge: unknown): Locked[] =>
    (byName.get(textAt(edge, "name") ?? "") ?? []).filter(
      ({ version }) => version === (textAt(edge, "version") ?? version),
    );

  /** Follows edges from the project's own packages. An edge may turn on extras of the package that it leads to. */
  const follow = (
    firstEdges: (entry: unknown) => unknown[],
    takes: (answer: Answer) => boolean,
  ): Map<Locked, Locked | undefined> => {
    const parents = new Map<Locked, Locked | undefined>();
    const edges = new Map<unknown, Locked>(
      own.flatMap((one) => firstEdges(one.entry).map((edge) => [edge, one] as const)),
    );
    for (const [edge, from] of edges)
      for (const to of takes(holds(textAt(edge, "marker"))) ? targetsOf(edge) : []) {
        if (!parents.has(to)) parents.set(to, from);
        const ofExtras = textsAt(edge, "extra").flatMap((extra) => listAt(to.entry, "optional-dependencies", extra));
        for (const next of [...listAt(to.entry, "dependencies"), ...ofExtras])
          if (!edges.has(next)) edges.set(next, to);
      }
    return parents;
  };
  const main = (entry: unknown): unknown[] => listAt(entry, "dependencies");
  const groups = (entry: unknown, key: string, takes: (name: string) => boolean): unknown[] =>
    entriesAt(entry, key).flatMap(([name, edges]) => (takes(name) ? listAt(edges) : []));
  const withExtras = (entry: unknown): unknown[] => [
    ...main(entry),
    ...groups(entry, "optional-dependencies", (name) => !DEVELOPMENT_EXTRA.test(name)),
  ];
  const [shipped, anywhere] = [follow(withExtras, (answer) => answer !== false), follow(withExtras, () => true)];
  return {
    required: new Set(follow(main, (answer) => answer === true).keys()),
    shipped,
    development: new Set(all.filter((one) => !anywhere.has(one))),
    own: new Set(own),
    needsOf: ({ entry }) => main(entry).flatMap(targetsOf),
  };
}

function resolvePoetry(all: readonly Locked[], pyproject: unknown, holds: Holds): Resolution {
  const byName = groupBy(all, ({ name }) => name);
  const named = (names: readonly string[]): Locked[] =>
    names.flatMap((name) => byName.get(nameInRequirement(name)) ?? []);
  const needsOf = ({ entry }: Locked): Locked[] => named(keysAt(entry, "dependencies"));
  const alwaysNeeded = ({ entry }: Locked): Locked[] =>
    named(
      entriesAt(entry, "dependencies").flatMap(([name, spec]) =>
        listAt(spec).some((one) => !valueAt(one, "optional") && holds(textAt(one, "markers"))) ? name : [],
      ),
    );
  const extras = entriesAt(pyproject, "project", "optional-dependencies").flatMap(([name, list]) =>
    DEVELOPMENT_EXTRA.test(name) ? [] : textsAt(list),
  );
  const direct = [
    ...textsAt(pyproject, "project", "dependencies"),
    ...extras,
    ...keysAt(pyproject, "tool", "poetry", "dependencies"),
  ];
  const reached = reachedFrom(named(direct), needsOf);
  const always = reachedFrom(named(requiredByProject(pyproject)), alwaysNeeded);

  // Poetry 2 records each package's groups and markers, and Poetry before 1.5 a category. Between them, only the graph tells.
  const groupsOf = ({ entry }: Locked): string[] => [...textsAt(entry, "groups"), ...textsAt(entry, "category")];
  const answerFor = ({ entry }: Locked): Answer => holds(textAt(entry, "markers", "main") ?? textAt(entry, "markers"));
  const isMain = (one: Locked): boolean =>
    groupsOf(one).length > 0 ? groupsOf(one).includes("main") : reached.has(one) || !pyproject;
  const isRequired = (one: Locked): boolean =>
    valueAt(one.entry, "groups")
      ? answerFor(one) === true && valueAt(one.entry, "optional") !== true
      : always.has(one) && byName.get(one.name)?.length === 1;
  const shipped = all.filter((one) => isMain(one) && answerFor(one) !== false);
  return {
    required: new Set(shipped.filter(isRequired)),
    shipped: new Map(shipped.map((one) => [one, reached.get(one)])),
    development: new Set(all.filter((one) => !isMain(one))),
    own: new Set(),
    needsOf,
  };
}

export function readPythonLock(path: string, text: string, context: ReadContext): Dependency[] {
  const { reject, toDisplayPath, leaveOut } = context;
  const [top, usesPoetry] = [folderOf(path), nameOf(path) === "poetry.lock"];
  const install = usesPoetry ? "poetry install" : "uv sync";
  const [lock, pyproject] = [parseToml(text, toDisplayPath(path)), pyprojectIn(top, context)];
  const all = listAt(lock, "package").map((entry) => ({
    name: normalName(textAt(entry, "name") ?? reject("a package has no name")),
    version: textAt(entry, "version") ?? "",
    entry,
  }));
  const unlocked = requiredByProject(pyproject).find((name) => !all.some((one) => one.name === name));
  if (unlocked)
    reject(`${unlocked} is in pyproject.toml but not in this file: run ${usesPoetry ? "poetry lock" : "uv lock"}`);
  const environment =
    context.pythonEnvironment ??
    environmentOf(top, usesPoetry, context) ??
    reject(`the project's Python environment was not found: run ${install}, or set dependencies.python-environment`);

  const facts = markerFacts(environment, context);
  const holds: Holds = (marker = "") => evaluateMarker(marker, facts);
  const { required, shipped, development, own, needsOf } = usesPoetry
    ? resolvePoetry(all, pyproject, holds)
    : resolveUv(all, lock, holds);
  const installed = new Map(distributionsIn(environment, context).map((one) => [normalName(one.name), one]));
  const versions = groupBy(all, ({ name }) => name);

  return all.flatMap((one): Dependency[] => {
    const { name, version } = one;
    const [found, isForDevelopment] = [installed.get(name), development.has(one)];
    if (own.has(one) || (found?.isOwn && !isForDevelopment)) return [];
    const isInstalled =
      found !== undefined && (version === "" || found.version?.replace(/\+.*/, "") === version.replace(/\+.*/, ""));
    const isWanted = shipped.has(one) || (isForDevelopment && context.withDevelopment);
    const isOtherVersionLocked = versions.get(name)?.some((other) => other.version === found?.version);
    if (!isInstalled && (required.has(one) || (isWanted && found && !isOtherVersionLocked)))
      reject(
        `${titleOf(one)} is not installed in ${toDisplayPath(environment)}${found ? `, which has ${titleOf(found)}` : ""}: run ${install}`,
      );
    if (!isInstalled || !isWanted) {
      leaveOut({ name, version, reason: isForDevelopment ? "development" : "other-platform" });
      return [];
    }
    return [
      {
        ...found.read(),
        development: isForDevelopment,
        chain: chainTo(one, shipped, (other) => (own.has(other) ? undefined : other.name)),
        needs: needsOf(one)
          .flatMap((other) => installed.get(other.name) ?? [])
          .map(titleOf),
        searchText: `name = ${JSON.stringify(textAt(one.entry, "name"))}\n`,
      },
    ];
  });
}
