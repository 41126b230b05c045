// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Head, lineAt, type Span } from "../text.js";
import { leadingComments } from "./comments.js";
import type { Fault } from "./judge.js";
import { findHeader } from "./match.js";
import type { HeaderSpec } from "./spec.js";

/** The text that a fault is about: it changes when the header does, and not when the code or a doc comment does. */
export function evidenceOf(head: Head, { rule, at, location }: Fault, spec: HeaderSpec): string {
  const { text } = head;
  const slice = ({ start, end }: Span): string => text.slice(start, end).trim();
  if (!location) {
    const match = findHeader(head, spec);
    return `${match ? slice(match) : ""}\n${lineAt(text, at)}`;
  }
  if (rule === "header-missing") return "";
  const { own, foreign, doubt, top } = location;
  const places = [
    ...own.map(({ commentStart }) => commentStart),
    ...foreign.map((notice) => notice.at),
    doubt?.at ?? [],
  ].flat();
  const opening = leadingComments(text, top.end, spec.syntax);
  // A notice outside the opening comments has no known end, so its paragraph counts.
  const paragraphAt = (place: number): Span => ({ start: place, end: place + text.slice(place).search(/\n\s*\n|$/) });
  const spans = places.map(
    (place) => opening.find(({ start, end }) => start <= place && place <= end) ?? paragraphAt(place),
  );
  return [...(doubt || places.length === 0 ? opening : []), ...spans].map(slice).join("\n");
}
