// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Helpers for reading parsed JSON, TOML, YAML or XML, which may have any shape.

export type KeyPath = readonly (string | number)[];

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}

/** The value at `keys` as text. Returns nothing unless it is a number or a text that is not blank. */
export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "number" || (typeof value === "string" && value.trim() !== "") ? String(value) : undefined;
}

/** The value at `keys` as a list. A single value becomes a list of one, since XML cannot tell the two apart. */
export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : value === undefined || value === null || value === "" ? [] : [value];
}

export function textsAt(data: unknown, ...keys: string[]): string[] {
  return listAt(data, ...keys).flatMap((item) => textAt(item) ?? []);
}

/** The keys and values of the table at `keys`. The list is empty if there is no table. */
export function entriesAt(data: unknown, ...keys: string[]): [string, unknown][] {
  const table = valueAt(data, ...keys);
  return isTable(table) ? Object.entries(table) : [];
}

export const keysAt = (data: unknown, ...keys: string[]): string[] => entriesAt(data, ...keys).map(([key]) => key);
