// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { uncomment } from "../../header/comments.js";
import { languageOfKey } from "../../languages/resolve.js";
import { syntaxOf } from "../../rules/header/comment-style.js";
import { holderIn } from "../learn.js";
import type { Tree } from "../tree.js";
import { type Importer, type LeftOut, literalPattern } from "./translation.js";

const TEMPLATE = /(?:^|\/)boilerplate\.(\w+)\.txt$/;
const SCRIPT = /(?:^|\/)(?:verify[-_])?boilerplate\.py$/;
/** The list of paths that the script passes over, under any of the names that its copies use. */
const SKIPPED = /(?:['"]--skip['"],\s*default\s*=|skipped_(?:dirs|names)\s*=)\s*\[([^\]]*)\]/i;

const templatesIn = (tree: Tree): string[] =>
  tree.files.filter((path) => TEMPLATE.test(path) && !/(?:^|\/)(?:vendor|third_party)\//.test(path));

/** The script skips every path that holds one of these texts. */
function skipsIn(script: string, tree: Tree): string[] {
  const list = SKIPPED.exec(script)?.[1]?.replace(/#.*/g, "") ?? "";
  const texts = Array.from(list.matchAll(/['"]([^'"]+)['"]/g), ([, text = ""]) => text);
  const used = texts.filter((text) => tree.files.some((path) => path.includes(text)));
  return used.map(
    (text) => `${text.includes("/") ? "**/" : ""}*${literalPattern(text.replace(/^\/|\/$/g, "")).slice(1)}*`,
  );
}

/** The `boilerplate.*.txt` files of Kubernetes' projects, and the script that verifies them. */
export const kubernetes: Importer = {
  detect: (tree) => templatesIn(tree).find((path) => path.endsWith(".go.txt")) ?? templatesIn(tree)[0],
  translate: (tree, source) => {
    const keys = templatesIn(tree)
      .filter((path) => posix.dirname(path) === posix.dirname(source))
      .map((path) => TEMPLATE.exec(path)?.[1] ?? "");
    const known = keys.filter(languageOfKey);
    const language = languageOfKey(TEMPLATE.exec(source)?.[1] ?? "");
    const raw = tree.read(source) ?? "";
    const lines = language ? uncomment(raw, syntaxOf(language, [], false)) : raw.split("\n");
    // `uncomment` trims each line, and the Apache notice indents its link.
    const indented = lines.join("\n").replace(/^https?:\S+$/gm, "    $&");
    const text = indented.trim();
    const author = holderIn(text.replace(/\bYEAR\b/, "2000"));
    const isDated = /\bYEAR\b/.test(text);
    const header = text.replace(/\bYEAR\b/, "<<YEAR>>").replace(/^Copyright (?!<<)/m, "Copyright <<YEAR>> ");
    const script = tree.files.find((path) => SCRIPT.test(path));
    return {
      config: {
        author,
        header: author ? header.replace(author, "<<AUTHOR>>") : header,
        years: isDated ? undefined : "optional",
        languages: "all",
        include: known.map((key) => (/^[A-Z]/.test(key) ? key : `*.${key}`)),
        skip: skipsIn(script ? (tree.read(script) ?? "") : "", tree),
        emptyFiles: "skip",
      },
      learns: "layout",
      leavesOut: ["generated"],
      leftOut: keys
        .filter((key) => !known.includes(key) && key !== "generatego")
        .map((key): LeftOut => [`boilerplate.${key}.txt`, "its language is not known: map it under [types]"]),
    };
  },
};
