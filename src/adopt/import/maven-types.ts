// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { withoutEmpty } from "../../collections.js";
import { nameOf } from "../../files/paths.js";
import { isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { parseXml } from "../../formats/xml.js";
import { builtInStyleName, type Style } from "../../languages/styles.js";
import type { Tree } from "../tree.js";
import { type Coverage, coverageOf, extensions, type TypeRow } from "./coverage.js";
import { interpolate, readNamed } from "./maven-header.js";
import type { Module } from "./pom.js";
import { brokenConfig, type LeftOut } from "./translation.js";

// biome-ignore format: a table
const DEFAULT_TYPES: readonly TypeRow[] = [
  [extensions("java js kt kts scala groovy gradle fx"), "slash-star"],
  [extensions("as aj c cpp cs css h scss"), "javadoc"],
  [extensions("xml xsd xsl xslt htm html xhtml dtd fml gsp jspx kml mxml pom tagx tld wsdl"), "xml-airy"],
  [`${extensions("sh py rb pl pm properties yaml yml")} Dockerfile spring.factories`, "hash-framed"],
  ["*.php", "php"], [extensions("haml scaml bas"), "haml-framed"], ["*.proto", "slash-framed"], ["*.ts", "triple-slash-framed"],
  [extensions("sql adb ads e"), "dash-framed"], [extensions("asm clj cljs"), "semicolon-framed"], ["*.vba", "apostrophe-framed"],
  ["*.f", "exclamation-framed"], ["*.el", "triple-exclamation-framed"], ["*.apt", "tilde-framed"], [extensions("tex cls sty"), "percent"],
  ["*.erl *.hrl", "triple-percent-framed"], ["*.bat *.cmd", "batch"], ["*.pas", "brace-star"], ["*.vm", "hash-star"], ["*.jsp", "jsp-airy"],
  ["*.cfc *.cfm", "cfml-airy"], ["*.asp", "asp"], ["*.lua", "lua"], ["*.ftl", "ftl"], ["*.txt", "text"], ["*.mustache", "mustache"],
  ["*.mv", "mvel"], ["*.adoc", "asciidoc"],
];

/** The plugin writes a line break as EOL. Those at the end of the last line are blank lines after the header. */
function styleOf(definition: unknown): Style {
  const part = (key: string): string => (textAt(definition, key) ?? "").replaceAll("EOL", "\n");
  const [first, prefix, suffix, end = ""] = ["firstLine", "beforeEachLine", "afterEachLine", "endLine"].map(part);
  const [last, pad] = [end.replace(/\n+$/, ""), textAt(definition, "padLines") === "true"];
  const blankAfter = end.length - last.length;
  return { ...withoutEmpty({ first, prefix, suffix, last, pad }), blankBefore: false, blankAfter };
}

function ownStyles(tree: Tree, module: Module, holders: readonly unknown[], leftOut: LeftOut[]): Record<string, Style> {
  const names = holders.flatMap((holder) =>
    ["headerDefinitions", "defaultHeaderDefinitions"].flatMap((key) =>
      Object.values(valueAt(holder, key) ?? {}).flatMap((one) => textsAt(one)),
    ),
  );
  const filed = names.flatMap((name) => {
    const file = readNamed(tree, module, name);
    if (!file) throw brokenConfig(tree, module.source, `the header definition ${name} is not in the project`, name);
    const data = parseXml(file.text, tree.toDisplayPath(file.path));
    const root = Object.entries(data as object).find(([key]) => !key.startsWith("?"))?.[1];
    return Object.entries(isTable(root) ? root : {}).filter(([, definition]) => isTable(definition));
  });
  const inline = holders.flatMap((holder) => [
    ...listAt(holder, "inlineHeaderStyles", "inlineHeaderStyle"),
    ...listAt(holder, "defaultInlineHeaderStyles", "defaultInlineHeaderStyle"),
  ]);
  const all = [
    ...filed,
    ...inline.map((definition): [string, unknown] => [textAt(definition, "name") ?? "", definition]),
  ];
  for (const [name, definition] of all) {
    const skipLine = textAt(definition, "skipLine") ?? textAt(definition, "skipLinePattern");
    const reason = "each language knows its own first lines; add others under keep-first";
    if (skipLine) leftOut.push([`the skip line ${skipLine} of ${name}`, reason]);
  }
  return Object.fromEntries(all.map(([name, definition]) => [name.toLowerCase(), styleOf(definition)]));
}

/** The file types and styles of a module: its own mapping first, then the plugin's. */
export function mavenCoverage(tree: Tree, module: Module, sets: readonly unknown[], leftOut: LeftOut[]): Coverage {
  const { configuration } = module;
  const styles = ownStyles(tree, module, [configuration, ...sets], leftOut);
  const nameFor = (style: string): string | undefined =>
    Object.hasOwn(styles, style.toLowerCase()) ? style.toLowerCase() : builtInStyleName(style);
  const mapping = valueAt(configuration, "mapping");
  const mapped = Object.entries(isTable(mapping) ? mapping : {})
    .filter(([key]) => !key.startsWith("@"))
    .map(([key, style]): TypeRow => {
      const name = nameFor(String(style));
      if (!name) throw brokenConfig(tree, module.source, `the style ${style} is not known`, String(style));
      // A key is an extension or a whole name, in any letter case.
      const whole = tree.files.map(nameOf).filter((file) => file.toLowerCase() === key.toLowerCase());
      return [[...new Set(whole.length > 0 ? whole : [`*.${key}`])].join(" "), name];
    });
  // A definition under a built-in style's name takes that style's place.
  const redefined = (style: TypeRow[1]): TypeRow[1] =>
    Object.keys(styles).find((name) => builtInStyleName(name) === style) ?? style;
  const isOld = /^[0-3]\./.test(interpolate(module.version ?? "", module.property));
  const defaults =
    textAt(configuration, "useDefaultMapping") === "false"
      ? []
      : [...(isOld ? [[extensions("java kt scala"), "javadoc"] as const] : []), ...DEFAULT_TYPES];
  return coverageOf([...mapped, ...defaults.map(([patterns, style]): TypeRow => [patterns, redefined(style)])], styles);
}
