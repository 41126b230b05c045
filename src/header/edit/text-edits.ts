// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The plain text operations that the planners are built from.
import { type DecodedText, lineStart, skipBlankLines, type TextEdit } from "../../text.js";
import type { Cut } from "../locate/cut.js";
import type { Preamble } from "../preamble.js";
import { ending, type Template } from "../template.js";

/** A template tag that removes the white space above it when it is rendered: `{%-`, `{{-`, `{{~` or `<%-`. */
const TRIMMING_TAG = /^(?:\{[{%#][-~]|<%-)/;

const isTrimmingTagNext = (text: string, offset: number): boolean =>
  TRIMMING_TAG.test(text.slice(offset, offset + 200).trimStart());

/** True if a comment at `offset` would stand between a tag such as `{%-` and the newline that this tag removes. */
export function blocksTrimming(text: string, offset: number, { sharesLineWithContent }: Template): boolean {
  if (!sharesLineWithContent) return false;
  const above = text.slice(0, offset);
  // Ansible takes its #jinja2: line out, newline and all, before it renders the rest.
  const hasNewlineAbove = /\s$/.test(above) && !/^#jinja2:.*\n$/.test(above);
  return hasNewlineAbove && isTrimmingTagNext(text, offset);
}

/** The offset for a new header: after the preamble, and after as many of the blank lines below it as the style allows. */
function insertionPoint(text: string, preamble: Preamble, template: Template): number {
  const { blankBefore } = template.style;
  const hasPreamble = preamble.parts.length > 0;
  // In a template, blank lines are output, and the newline after a comment may be dropped. So the comment goes below them.
  const goesBelowBlankLines = template.sharesLineWithContent
    ? !isTrimmingTagNext(text, preamble.end)
    : hasPreamble && blankBefore === undefined;
  if (goesBelowBlankLines) return skipBlankLines(text, preamble.end);
  return skipBlankLines(text, preamble.end, hasPreamble && blankBefore ? 1 : 0);
}

/** The edit that puts `header` below the preamble. `planRemoval` undoes each of these cases, to the byte. */
export function insertHeader(
  { text, complete }: DecodedText,
  preamble: Preamble,
  template: Template,
  header: string,
): TextEdit {
  const at = insertionPoint(text, preamble, template);
  const insert = (added: string, offset = at): TextEdit => ({ start: offset, end: offset, text: added });
  const hasPreamble = preamble.parts.length > 0;
  const lacksBlankLine = hasPreamble && template.style.blankBefore === true && at === preamble.end;
  const above = "\n".repeat(template.blankLinesBefore + (lacksBlankLine ? 1 : 0));

  const isContentBelow = at < text.length || !complete;
  if (isContentBelow) return insert(above + header + ending(template));
  const isAtLineStart = !hasPreamble || preamble.inline || text.endsWith("\n");
  if (isAtLineStart) return insert(above + header + (template.sharesLineWithContent ? "" : "\n"));

  // The file is only a preamble without a final newline, such as "#!/bin/sh".
  if (template.sharesLineWithContent) return insert(header, lineStart(text, at));
  // That newline has to be added. The header then ends as it does in no other case, which tells --remove to take it out again.
  return insert(`\n${above}${header}${template.blankLinesAfter > 0 ? ending(template) : ""}`);
}

/** The edits that delete each cut. A whole comment takes up to `blankLines` blank lines below it along, or all before the next cut. */
export function deletions(text: string, cuts: readonly Cut[], blankLines: number): TextEdit[] {
  return cuts.map(({ start, end, whole }, index) => {
    if (!whole) return { start, end, text: "" };
    const isNextCutBelow = cuts[index + 1]?.start === skipBlankLines(text, end);
    return { start, end: skipBlankLines(text, end, isNextCutBelow ? undefined : blankLines), text: "" };
  });
}

function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const previous = joined.at(-1);
    if (previous?.end === edit.start)
      joined[joined.length - 1] = { start: previous.start, end: edit.end, text: previous.text + edit.text };
    else joined.push(edit);
  }
  return joined;
}

function withoutUnchangedLines(text: string, edit: TextEdit): TextEdit {
  const oldLines = text.slice(edit.start, edit.end).split(/(?<=\n)/);
  const newLines = edit.text.split(/(?<=\n)/);
  let { start, end } = edit;
  while (oldLines.length > 0 && oldLines[0] === newLines[0]) {
    start += oldLines.shift()?.length ?? 0;
    newLines.shift();
  }
  while (oldLines.length > 0 && oldLines.at(-1) === newLines.at(-1)) {
    end -= oldLines.pop()?.length ?? 0;
    newLines.pop();
  }
  return { start, end, text: newLines.join("") };
}

/** The same edits, made as small as they can be, so that the lines that stay the same keep their very bytes. */
export function minimalEdits(text: string, edits: readonly TextEdit[]): TextEdit[] {
  return joinTouching(edits).map((edit) => withoutUnchangedLines(text, edit));
}
