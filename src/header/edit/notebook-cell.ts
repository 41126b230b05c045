// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { itemsAt, memberAt } from "../../formats/json.js";
import { applyTextEdits, lineStart, type Span, type TextEdit } from "../../text.js";
import { BY_HAND, type Plan, refuse } from "./plan.js";

interface Cell {
  readonly cell_type?: string;
  readonly id?: string;
  readonly source?: string | readonly string[];
}

interface NotebookJson {
  readonly cells?: readonly (Cell | null)[];
  readonly nbformat_minor?: number;
  readonly metadata?: { kernelspec?: { language?: string }; language_info?: { name?: string } };
}

/** A Jupyter notebook, seen as the one cell that holds or would hold its header. */
export interface Notebook {
  readonly text: string;
  readonly kernel: string;
  /** The text of the header's cell. `isMarkdown` says whether that is a Markdown cell. */
  readonly source: string;
  readonly isMarkdown: boolean;
  /** Where the cell begins in the file. */
  readonly at: number;
  readonly index: number;
  readonly list: Span;
  readonly cells: readonly Span[];
  /** An unused id for a new cell. It is unset for notebook formats without cell ids. */
  readonly freeId: string | undefined;
}

const sourceOf = (cell: Cell | null | undefined): string => [cell?.source ?? ""].flat().join("");
const splitLines = (source: string): string[] => (source === "" ? [] : source.split(/(?<=\n)/));

/** Parses a notebook. Returns nothing if the text is not a notebook of format 4. */
export function readNotebook(text: string): Notebook | undefined {
  let json: NotebookJson | null;
  try {
    json = JSON.parse(text) as NotebookJson | null;
  } catch {
    return undefined;
  }
  const all = json?.cells;
  const list = Array.isArray(all) ? memberAt(text, 0, "cells") : undefined;
  if (!json || !all || !list) return undefined;
  const cells = itemsAt(text, list.start);
  // Quarto and nbdev read their front matter from the first cell, so the header then goes into the second.
  const index = all[0]?.cell_type !== "code" && sourceOf(all[0]).startsWith("---\n") ? 1 : 0;
  let id = "license-header";
  while (all.some((cell) => cell?.id === id)) id += "-1";
  return {
    text,
    kernel: String(json.metadata?.kernelspec?.language ?? json.metadata?.language_info?.name ?? "python"),
    source: sourceOf(all[index]),
    isMarkdown: all[index]?.cell_type === "markdown",
    at: cells[index]?.start ?? list.start,
    index,
    list,
    cells,
    freeId: (json.nbformat_minor ?? 0) >= 5 ? id : undefined,
  };
}

function indentAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? "";
}

/** Adds a code cell, laid out as the notebook's other cells are. */
export function insertCell(notebook: Notebook, header: string, tags: readonly string[]): TextEdit {
  const { text, list, cells, index, freeId } = notebook;
  const unit = indentAt(text, list.start);
  const outer = unit === "" ? "" : `\n${unit}`;
  const before = cells[0] ? text.slice(list.start + 1, cells[0].start) : outer + unit;
  const metadata = tags.length > 0 ? { tags } : {};
  const cell = {
    cell_type: "code",
    execution_count: null,
    id: freeId,
    metadata,
    outputs: [],
    source: splitLines(header),
  };
  const json = JSON.stringify(cell, null, unit).replaceAll("\n", before.includes("\n") ? before : outer + unit);
  const at = cells[index]?.start ?? cells[0]?.end ?? list.start + 1;
  const added = cells[index] ? `${json},${before}` : cells[0] ? `,${before}${json}` : before + json + outer;
  return { start: at, end: at, text: added };
}

function removeCell({ list, cells, index }: Notebook, cell: Span): TextEdit {
  const [previous, next] = [cells[index - 1], cells[index + 1]];
  if (next) return { start: cell.start, end: next.start, text: "" };
  return previous
    ? { start: previous.end, end: cell.end, text: "" }
    : { start: list.start + 1, end: list.end - 1, text: "" };
}

/** Rewrites a cell's source, and keeps the bytes of the lines at its end that did not change. */
function rewriteSource(text: string, value: Span, source: string): TextEdit {
  const old = text[value.start] === "[" ? itemsAt(text, value.start) : [];
  const [first] = old;
  if (!first) return { ...value, text: JSON.stringify(source) };
  const lines = splitLines(source);
  let next: Span | undefined;
  const isKept = (item?: Span): boolean => !!item && JSON.parse(text.slice(item.start, item.end)) === lines.at(-1);
  for (; isKept(old.at(-1)); lines.pop()) next = old.pop();
  const comma = `,${text.slice(value.start + 1, first.start)}`;
  const written = lines.map((line) => JSON.stringify(line));
  if (next) return { start: first.start, end: next.start, text: written.map((line) => line + comma).join("") };
  return { start: first.start, end: old.at(-1)?.end ?? first.end, text: written.join(comma) };
}

/** Carries a plan for the cell's source over to the notebook's own text. */
export function planInCell(notebook: Notebook, plan: Plan): Plan {
  const cell = notebook.cells[notebook.index];
  const value = cell && memberAt(notebook.text, cell.start, "source");
  if (plan.kind !== "edit" || !cell || !value) return plan;
  const edited = applyTextEdits(notebook.source, plan.edits);
  const source = notebook.source.endsWith("\n") ? edited : edited.replace(/\n$/, "");
  return { ...plan, edits: [source === "" ? removeCell(notebook, cell) : rewriteSource(notebook.text, value, source)] };
}

/** The guard sees one cell's source. This refuses a plan that changes any other part of the notebook. */
export function keepingCells({ text, index }: Notebook, plan: Plan): Plan {
  if (plan.kind !== "edit") return plan;
  const before = JSON.parse(text) as NotebookJson;
  const edited = applyTextEdits(text, plan.edits);
  const after = readNotebook(edited) && (JSON.parse(edited) as NotebookJson);
  const growth = (after?.cells?.length ?? 0) - (before.cells?.length ?? 0);
  const rest = (json: NotebookJson | undefined, isHeaderThere: boolean): string =>
    JSON.stringify({ ...json, cells: json?.cells?.toSpliced(index, Number(isHeaderThere)) });
  return rest(before, growth <= 0) === rest(after, growth >= 0)
    ? plan
    : refuse("the edit would change other cells of the notebook", BY_HAND);
}
