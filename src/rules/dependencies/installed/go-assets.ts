// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the folders whose files a Go package takes in through `go:embed` or cgo.

import { absolute } from "../../../files/paths.js";
import { readAll } from "../../../files/read.js";
import { contentIn, namesIn } from "../../../files/snapshot.js";
import { LIMITS } from "../../../limits.js";
import type { ReadContext } from "../dependency.js";

const C_SOURCE = /\.(?:c|cc|cpp|cxx|h|hh|hpp|m|S)$/;
const EMBED = /^\s*\/\/go:embed\s+(.+)/gm;
const INCLUDE = /#\s*include\s*"([^"\n]+)"/g;
/** A folder in a `#cgo` line, as in `-I${SRCDIR}/../zlib`. */
const CGO_PATH = /(?:-[IL] ?(?:\$\{SRCDIR\}\/)?|\$\{SRCDIR\}\/)(\.\.[^\s"']*)/g;

const captured = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1] ?? "");

/** The paths that the package in `folder` names. All that is at or below one of them may be in the program. */
export function assetsOf(folder: string, context: ReadContext): string[] {
  const names = namesIn(context.snapshot, folder, context.toDisplayPath(folder));
  const sources = names.filter((name) => (name.endsWith(".go") && !name.endsWith("_test.go")) || C_SOURCE.test(name));
  const paths = sources
    .filter((name) => context.snapshot.kindOf(`${folder}/${name}`) === "file")
    .flatMap((name) => {
      const text = readAll(
        contentIn(context.snapshot, `${folder}/${name}`),
        LIMITS.data,
        context.toDisplayPath(`${folder}/${name}`),
      ).toString();
      const embedded = captured(text, EMBED).flatMap((patterns) => patterns.match(/"[^"]+"|`[^`]+`|\S+/g) ?? []);
      const included = captured(text, INCLUDE).filter(
        (path) => /\/[^/]+$/.test(path) && !/^(?:\.\.?\/)+[^/]+$/.test(path),
      );
      return [
        ...embedded.map((pattern) => pattern.replace(/^["`]|["`]$/g, "").replace(/^all:|[^/]*[*?[].*/g, "")),
        ...included.map((path) => path.replace(/\/[^/]+$/, "")),
        ...captured(text, CGO_PATH).filter((path) => !/^[./]+$/.test(path)),
      ];
    });
  return paths.filter((path) => path !== "").map((path) => absolute(folder, path));
}
