// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseDocument } from "yaml";
import { BoilersuiteError } from "../errors.js";
import { isTable } from "./values.js";

/** Python's YAML reader also takes yes, no, on and off for booleans. */
export const isOn = (value: unknown): boolean => Boolean(value) && !/^(?:no|off)$/i.test(String(value));

/** A YAML file that holds a mapping. Tags are not run, and aliases cannot multiply without bound. */
export function parseYaml(text: string, displayPath: string): Record<string, unknown> {
  const fail = (cause: string, line = 1): BoilersuiteError =>
    new BoilersuiteError("config", `invalid YAML: ${cause}`, displayPath, line);
  const document = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) throw fail(error.message.replace(/ at line.*/s, ""), error.linePos?.[0].line);
  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: 100 }) ?? {};
  } catch (problem) {
    throw fail((problem as Error).message);
  }
  if (!isTable(data)) throw fail("it is not a mapping of keys to values");
  return data;
}
