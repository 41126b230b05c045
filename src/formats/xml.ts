// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { XMLParser, XMLValidator } from "fast-xml-parser";
import { BoilersuiteError } from "../errors.js";
import { positionAt } from "../text.js";

/** Elements become keys and attributes `@name`. An element with both attributes and text has it under `#text`. */
export function parseXml(text: string, displayPath: string): unknown {
  const fail = (cause: string, line?: number): BoilersuiteError =>
    new BoilersuiteError("input", cause, displayPath, line);
  // A declared entity can expand without limit or read another file, and no format that we read needs one.
  const entity = text.indexOf("<!ENTITY");
  if (entity >= 0) throw fail("XML entity declarations are not supported", positionAt(text, entity).line);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw fail(`invalid XML: ${verdict.err.msg}`, verdict.err.line);
  const options = {
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    removeNSPrefix: true,
    parseTagValue: false,
    htmlEntities: true,
  };
  try {
    return new XMLParser(options).parse(text);
  } catch (error) {
    throw fail(`invalid XML: ${(error as Error).message}`);
  }
}
