// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reading parsed JSON, TOML, YAML or XML whose shape nothing guarantees.

export type KeyPath = readonly (string | number)[];

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}

/** Nothing, unless it is a number or text that is not empty. */
export function textAt(data: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "number" || (typeof value === "string" && value.trim() !== "") ? String(value) : undefined;
}

/** One value counts as a list of one, as it must in XML. */
export function listAt(data: unknown, ...keys: string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : value === undefined || value === null || value === "" ? [] : [value];
}

export function textsAt(data: unknown, ...keys: string[]): string[] {
  return listAt(data, ...keys).flatMap((item) => textAt(item) ?? []);
}
