// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type StructuredPatchHunk, structuredPatch } from "diff";
import type { Change } from "../finding.js";
import { applyEdits } from "./encode.js";
import { type Content, chunksOf } from "./read.js";

const CONTEXT = 3;

/** Reads a file up to the offset `end`, and enough whole lines after that for the patch's context. */
function readThrough(content: Content, end: number): Buffer {
  const parts: Buffer[] = [];
  let size = 0;
  let lines = 0;
  for (const chunk of chunksOf(content)) {
    for (let at = chunk.indexOf(10, Math.max(0, end - size)); at >= 0; at = chunk.indexOf(10, at + 1)) {
      if (++lines > 4 * CONTEXT) return Buffer.concat([...parts, chunk.subarray(0, at + 1)]);
    }
    parts.push(Buffer.from(chunk));
    size += chunk.length;
  }
  return Buffer.concat(parts);
}

/** Quotes a name as git does, in Latin-1 so that each character is one byte. */
function quoted(name: string): string {
  const bytes = Buffer.from(name).toString("latin1");
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return escaped !== bytes ? `"${escaped}"` : bytes.includes(" ") ? `${bytes}\t` : bytes;
}

/** The time that a shortest diff takes grows with the square of the changed lines. */
const MOST_CHANGED_LINES = 500;

/** One hunk for the whole text, in linear time. If no line was added or removed, it keeps the lines that are equal. */
function plainHunk(before: string, after: string): StructuredPatchHunk {
  const [old = [], fresh = []] = [before, after].map((text): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const marked = (mark: string, line = ""): string =>
    line.endsWith("\n") ? mark + line.slice(0, -1) : `${mark}${line}\n\\ No newline at end of file`;
  const lines =
    old.length === fresh.length
      ? old.flatMap((line, index) =>
          line === fresh[index] ? marked(" ", line) : [marked("-", line), marked("+", fresh[index])],
        )
      : [...old.map((line) => marked("-", line)), ...fresh.map((line) => marked("+", line))];
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines };
}

function filePatch(from: string | undefined, to: string | undefined, before: Buffer, after: Buffer): string {
  const [old, fresh] = [before.toString("latin1"), after.toString("latin1")];
  const shortest = structuredPatch("", "", old, fresh, "", "", { context: CONTEXT, maxEditLength: MOST_CHANGED_LINES });
  const hunks = shortest?.hunks ?? [plainHunk(old, fresh)];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const lines = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  const name = (side: string, path: string | undefined): string => (path ? quoted(`${side}/${path}`) : "/dev/null");
  return `--- ${name("a", from)}\n+++ ${name("b", to)}\n${lines.join("\n")}\n`;
}

/** A change as a patch for `git apply`. It is bytes, not text, since it must match files in any encoding. */
export function patchFor(change: Change, content: Content): Buffer {
  const { path, renamedTo, edits } = change;
  const nothing = Buffer.alloc(0);
  const reach = renamedTo ? Number.POSITIVE_INFINITY : (edits.at(-1)?.end ?? 0);
  const before = change.kind === "created" ? nothing : readThrough(content, reach);
  const after = applyEdits(before, edits);
  const patch = renamedTo
    ? filePatch(path, undefined, before, nothing) + filePatch(undefined, renamedTo, nothing, after)
    : filePatch(change.kind === "created" ? undefined : path, path, before, after);
  return Buffer.from(patch, "latin1");
}
