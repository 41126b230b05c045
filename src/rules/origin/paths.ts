// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the names of a file's folders, and of the files beside it, say about who owns it.

import { memoised, memoisedWeakly } from "../../collections.js";
import { nameOf } from "../../files/paths.js";
import type { OriginKind } from "../../finding.js";
import type { Evidence } from "./origin.js";

const TESTS = `(?:^|/)(?:tests?|specs?|__tests__|e2e|testsuite)/(?:[^/]+/)*?`;
const ANYWHERE = "(?:^|/)";

/** Folders whose conventional names say what they hold. Each pattern ends with the folder's name. */
const FOLDERS: readonly (readonly [OriginKind, RegExp])[] = [
  ["generated", new RegExp(`${ANYWHERE}(?:generated|__generated__)(?=/)`)],
  ["vendored", new RegExp(`${ANYWHERE}(?:third-?party|3rd[-_]?party|vendored|_vendor|bower_components)(?=/)`, "i")],
  [
    "test-data",
    new RegExp(
      `${ANYWHERE}(?:test[-_]?(?:data|files?(?:[-_][a-z]+)*)|_*fixtures_*|test[-_]fixtures|__snapshots__|goldens?)(?=/)`,
      "i",
    ),
  ],
  [
    "test-data",
    new RegExp(`${TESTS}(?:fixture|expected(?:[-_]\\w+)?|snapshots?|rendered|outputs?|baselines?|corpus)(?=/)`, "i"),
  ],
  ["test-data", new RegExp(`${ANYWHERE}src/test/resources(?=/)`)],
];

/** Below these, a folder's name is part of a package's name, as in com/acme/thirdparty. */
const PACKAGE_ROOT = /(?<=(?:^|\/)src\/\w+\/(?:java|kotlin|scala|groovy)\/).*/;

const IN_TEST_SUBFOLDER = new RegExp(`${TESTS}[^/]+(?=/)`);
const IN_TESTS = new RegExp(TESTS);

/** The extensions of files that record a test's output. */
const RECORDS = ["stderr", "stdout", "snap", "golden", "expected"];
/** These mean that only among tests. Elsewhere a.out is a program. */
const RECORDS_IN_TESTS = [...RECORDS, "out", "err", "output", "exp", "expect", "result", "check", "fixed"];

const folderEvidence = memoised(
  (prefix: string): Evidence[] =>
    FOLDERS.flatMap(([kind, pattern]) => {
      const match = pattern.exec(prefix.replace(PACKAGE_ROOT, ""));
      return match
        ? {
            kind,
            reason: `it is in the folder ${prefix.slice(0, match.index + match[0].length)}`,
            yieldsToNeighbours: true,
          }
        : [];
    }),
  1000,
);

const hasRecords = memoisedWeakly((names: ReadonlySet<string>): boolean =>
  [...names].some((name) => RECORDS_IN_TESTS.includes(name.slice(name.lastIndexOf(".") + 1))),
);

function recordBeside(path: string, siblings: ReadonlySet<string>): string | undefined {
  if (!hasRecords(siblings)) return undefined;
  const name = nameOf(path);
  const stem = name.replace(/\.[^.]*$/, "");
  for (const extension of IN_TESTS.test(path) ? RECORDS_IN_TESTS : RECORDS)
    for (const record of [`${stem}.${extension}`, `${name}.${extension}`])
      if (record !== name && siblings.has(record)) return record;
  return undefined;
}

/** The file from which a style sheet is compiled, or mirrored for right-to-left scripts. */
function styleSourceBeside(name: string, siblings: ReadonlySet<string>): string | undefined {
  if (!name.endsWith(".css")) return undefined;
  const sources = name.endsWith(".rtl.css")
    ? [name.replace(/rtl\.css$/, "css")]
    : ["scss", "sass", "less"].map((extension) => name.replace(/css$/, extension));
  return sources.find((one) => siblings.has(one));
}

/** `path` starts from the project's top, and `siblings` are the names in its folder. */
export function evidenceInPath(path: string, siblings: ReadonlySet<string>, isCode: () => boolean): Evidence[] {
  const asTestData = (reason: string): Evidence => ({ kind: "test-data", reason, yieldsToNeighbours: true });
  // A folder of fixtures that is a Python package holds pytest's fixtures, which are ordinary code.
  const isTestCode = siblings.has("__init__.py") && /(?:^|\/)fixtures\/[^/]+\.py$/.test(path);
  const found = folderEvidence(path.slice(0, path.lastIndexOf("/") + 1)).filter(
    ({ kind }) => kind !== "test-data" || !isTestCode,
  );
  const source = styleSourceBeside(nameOf(path), siblings);
  if (source) found.push({ kind: "generated", reason: `it is made from ${source} beside it` });
  // Code in such a folder may be the generator itself.
  if (/(?:^|\/)gen\//.test(path) && !/^readme/i.test(nameOf(path)) && !isCode())
    found.push({
      kind: "generated",
      reason: "it is no code, and lies in a folder named gen",
      yieldsToNeighbours: true,
      onlyRefuses: true,
    });
  const record = recordBeside(path, siblings);
  if (record) found.push(asTestData(`${record} beside it records its output`));
  if (IN_TEST_SUBFOLDER.test(path) && !/^(?:readme|(?:docker-)?compose\.)/i.test(nameOf(path)) && !isCode())
    found.push(asTestData("it is no code, and lies among the files of a test"));
  return found;
}
