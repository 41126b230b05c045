// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isTable, type KeyPath } from "../formats/values.js";
import { adviceOnUnknownKey } from "../other-tools-names.js";
import { didYouMean, kebabCase } from "../spelling.js";

/** What a value may be. The validator and the JSON Schema are both made from this. */
export type Shape = { readonly about?: string } & (
  | { readonly kind: "text"; readonly pattern?: RegExp; readonly like?: string }
  | { readonly kind: "choice"; readonly of: readonly string[] }
  | { readonly kind: "switch" }
  | { readonly kind: "integer"; readonly least: number; readonly most: number }
  | { readonly kind: "list" | "map"; readonly of: Shape }
  | { readonly kind: "table"; readonly keys: Readonly<Record<string, Shape>>; readonly required?: readonly string[] }
  | { readonly kind: "either"; readonly of: readonly Shape[] }
);

export interface Reader {
  /** Turns a key into the input's spelling: `header-file` in a config file, and `headerFile` in the library. */
  readonly spell: (key: string) => string;
  readonly fail: (path: KeyPath, cause: string) => never;
}

export function describe(shape: Shape): string {
  switch (shape.kind) {
    case "text":
      return shape.like ?? "text";
    case "choice":
      return shape.of.map((choice) => `"${choice}"`).join(" or ");
    case "switch":
      return "true or false";
    case "integer":
      return `a whole number from ${shape.least} to ${shape.most}`;
    case "list":
      return "a list";
    case "either":
      return [...new Set(shape.of.map(describe))].join(" or ");
    default:
      return "a table";
  }
}

/** True if a value has the right type. The items of a list or a table are validated afterwards. */
function suits(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case "text":
      return typeof value === "string" && (shape.pattern?.test(value) ?? true);
    case "choice":
      return typeof value === "string" && shape.of.includes(value);
    case "switch":
      return typeof value === "boolean";
    case "integer":
      return Number.isInteger(value) && (value as number) >= shape.least && (value as number) <= shape.most;
    case "list":
      return Array.isArray(value);
    case "either":
      return shape.of.some((one) => suits(one, value));
    default:
      return isTable(value);
  }
}

function readTable(shape: Shape & { kind: "table" }, value: object, path: KeyPath, reader: Reader): unknown {
  const names = new Map(Object.keys(shape.keys).map((key) => [reader.spell(key), key]));
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  const entries = given.map(([name, item]) => {
    const key =
      names.get(name) ??
      reader.fail(
        [...path, name],
        `is not a known key${adviceOnUnknownKey(name, names) ?? didYouMean(name, names.keys())}`,
      );
    return [key, validate(shape.keys[key] as Shape, item, [...path, name], reader)];
  });
  const missing = shape.required?.find((key) => !(reader.spell(key) in value));
  return missing ? reader.fail(path, `needs the key ${missing}`) : Object.fromEntries(entries);
}

/** A value as an error message shows it. JSON cannot write a cycle, a big integer or a function. */
function spelled(value: unknown): string {
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return typeof value;
  }
}

/** Returns the value with its keys in camel case. It throws at the first thing that is wrong. */
export function validate(shape: Shape, value: unknown, path: KeyPath, reader: Reader): unknown {
  if (!suits(shape, value)) {
    const near = shape.kind === "choice" && typeof value === "string" ? didYouMean(value, shape.of) : "";
    reader.fail(path, `must be ${describe(shape)}, not ${spelled(value).slice(0, 60)}${near}`);
  }
  switch (shape.kind) {
    case "list":
      return (value as unknown[]).map((item, index) => validate(shape.of, item, [...path, index], reader));
    case "map": {
      const entries = Object.entries(value as object);
      return Object.fromEntries(entries.map(([key, item]) => [key, validate(shape.of, item, [...path, key], reader)]));
    }
    case "table":
      return readTable(shape, value as object, path, reader);
    case "either": {
      const fitting = shape.of.filter((one) => suits(one, value));
      const best = fitting.find(
        (one) => one.kind === "table" && one.required?.every((key) => key in (value as object)),
      );
      return validate(best ?? (fitting[0] as Shape), value, path, reader);
    }
    default:
      return value;
  }
}

export function toJsonSchema(shape: Shape): object {
  const about = shape.about ? { description: shape.about } : {};
  switch (shape.kind) {
    case "text":
      return { ...about, type: "string", pattern: shape.pattern?.source };
    case "choice":
      return { ...about, enum: shape.of };
    case "switch":
      return { ...about, type: "boolean" };
    case "integer":
      return { ...about, type: "integer", minimum: shape.least, maximum: shape.most };
    case "list":
      return { ...about, type: "array", items: toJsonSchema(shape.of) };
    case "map":
      return { ...about, type: "object", additionalProperties: toJsonSchema(shape.of) };
    case "either":
      return { ...about, anyOf: shape.of.map(toJsonSchema) };
    case "table": {
      const properties = Object.fromEntries(
        Object.entries(shape.keys).map(([key, one]) => [kebabCase(key), toJsonSchema(one)]),
      );
      return { ...about, type: "object", properties, required: shape.required, additionalProperties: false };
    }
  }
}
