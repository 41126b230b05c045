// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readFileSync } from "node:fs";
import { identify } from "../languages/identify.js";
import { candidatesFor, LANGUAGES } from "../languages/resolve.js";

const template = (key) =>
  readFileSync(new URL(`../../boilerplate-templates/boilerplate.${key}.boilertmpl`, import.meta.url), "utf8")
    .replace("<<YEAR>>", "2023")
    .replace("<<AUTHOR>>", "acme");

/** The embedded headers for the author acme, each with its blank line. */
export const GO = template("go");
export const HASH = template("sh");
export const CODE = "x := 1\n".repeat(30);

/** The two-line header of Acme under MIT, with its blank line. */
export const mit = (mark, years = "2026") =>
  `${mark} Copyright ${years} Acme\n${mark} SPDX-License-Identifier: MIT\n\n`;
export const MIT = { license: "MIT", author: "Acme", year: 2026, languages: ["all", "text"], config: false };
export const MIT_FLAGS = "--license MIT --author Acme --year 2026 --languages all";

export const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "utf-16le": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "utf-16be": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "windows-1252": (text) => Buffer.from(text, "latin1"),
};

/** For each language, a file name and the options under which a file of that name is in it. */
export const FILES = LANGUAGES.filter(({ name }) => name !== "jupyter").map((language) => {
  const names = language.files.filter((file) => !file.startsWith("#!")).map((file) => file.replace("*", "a"));
  const plain = names.find(
    (name) =>
      identify(candidatesFor(name), "").proof &&
      candidatesFor(name).usual === language &&
      candidatesFor(name).rivals.length === 0,
  );
  return { language, name: plain ?? names[0], options: plain ? {} : { types: { "*": language.name } } };
});

/** Fixed unless `make fuzz` asks for others. */
export const seeded = (numRuns) => ({
  includeErrorInReport: true,
  seed: Number(process.env.FUZZ_SEED ?? 20_240_229),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
});
