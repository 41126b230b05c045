// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config, LanguageConfig } from "../config/config.js";
import { nameOf } from "../files/paths.js";
import { parseJson, textAt } from "../formats/values.js";
import type { Language } from "../languages/language.js";
import { candidatesFor } from "../languages/resolve.js";
import { STYLES, type Style } from "../languages/styles.js";
import { copyOf, differenceFrom } from "../licenses/compare.js";
import { readStatement } from "../licenses/copyright.js";
import { expressionProblem } from "../licenses/expression.js";
import { modelOf } from "../licenses/model.js";
import { fillableText, SPDX_HEADER } from "../licenses/texts.js";
import { plural } from "../spelling.js";
import { type Comments, formatConfig } from "./config-text.js";
import { commonest, commonestHeader, MOST_FILES, type Sample, samplesOf, withYearMarkers } from "./learn.js";
import type { Tree } from "./tree.js";

/** A GNU text does not say whether later versions apply, so the narrower id stands until a header or manifest does. */
const LIKELY_LICENSES =
  "MIT Apache-2.0 BSD-3-Clause BSD-2-Clause ISC MPL-2.0 GPL-3.0-only GPL-2.0-only LGPL-3.0-only LGPL-2.1-only AGPL-3.0-only EPL-2.0 EPL-1.0 EUPL-1.2 Unlicense 0BSD MIT-0 Zlib BSL-1.0 CC0-1.0 BlueOak-1.0.0 SSPL-1.0 MulanPSL-2.0 CECILL-2.1".split(
    " ",
  );
const LICENSE_NAME = /^(?:(?:mit-|un)?licen[cs]e|copying)(?:[-.][\w.-]+)?$/i;
const VENDORED = /(?:^|\/)(?:vendor|third_party|_bin)\//;

function declaredLicense(tree: Tree): string | undefined {
  const json = tree.read("package.json");
  const toml = /^license\s*=\s*"([^"\n]+)"/m.exec(`${tree.read("Cargo.toml")}\n${tree.read("pyproject.toml")}`)?.[1];
  const found = [json && textAt(parseJson(json, tree.show("package.json")), "license"), toml];
  return found.find((license) => license && !expressionProblem(license));
}

function holderIn(text: string): string | undefined {
  const holders = text.split("\n", 20).flatMap((line) => readStatement(line.trim())?.holder ?? []);
  const names = holders.map((holder) =>
    holder
      .replace(/[.,]? *all rights reserved\.?$/i, "")
      .replace(/(?<!\b(?:Inc|Ltd|Corp|Co|al))[.,]$/i, "")
      .trim(),
  );
  return names.find((name) => /^[^<[{]/.test(name) && !name.startsWith("Free Software Foundation"));
}

function licenseOf(tree: Tree, header: string): { license: string | undefined; holder: string | undefined } {
  const texts = tree.files.filter((path) => LICENSE_NAME.test(path)).map((path) => tree.read(path) ?? "");
  const byText = LIKELY_LICENSES.find((id) =>
    texts.some((text) => !differenceFrom([modelOf(id, fillableText(id))], copyOf(text))),
  );
  const tagged = /SPDX-License-Identifier: (.+)/.exec(header)?.[1];
  const license =
    (tagged && !expressionProblem(tagged) ? tagged : undefined) ??
    declaredLicense(tree) ??
    (/any later version/.test(header) ? byText?.replace("-only", "-or-later") : byText);
  return { license, holder: texts.map(holderIn).find((name) => name !== undefined) };
}

const shapeOf = ({ first, prefix, suffix, last, inlineFirst, inlineLast, blankAfter = 1 }: Style): string =>
  JSON.stringify([first || "", prefix || "", suffix || "", last || "", !!inlineFirst, !!inlineLast, blankAfter]);

/** Each language's commonest style, where that is not its default. */
function stylesOf(samples: readonly Sample[]): Pick<Config, "language" | "styles"> {
  const language: Record<string, LanguageConfig> = {};
  const styles: Record<string, Style> = {};
  for (const one of new Set(samples.map((sample) => sample.language))) {
    const [sample] = commonest(
      samples.filter((each) => each.language === one),
      ({ style }) => shapeOf(style),
    );
    const usual = one.styles[0];
    if (!sample || (usual && shapeOf(STYLES[usual]) === shapeOf(sample.style))) continue;
    const known = [...Object.entries(STYLES), ...Object.entries(styles)].find(
      ([, style]) => shapeOf(style) === shapeOf(sample.style),
    );
    const name = known?.[0] ?? `${one.name}-header`;
    if (!known) styles[name] = sample.style;
    language[one.name] = { style: name };
  }
  return { language, styles };
}

function mostHaveNotice(tree: Tree, language: Language): boolean {
  const paths = tree.files.filter((path) => candidatesFor(nameOf(path)).usual === language && !VENDORED.test(path));
  return 2 * samplesOf(tree, paths).length >= Math.min(paths.length, MOST_FILES);
}

/** A first `boilersuite.toml`, from the project's licence file and its commonest header, and what is left to decide. */
export function initialConfig(
  tree: Tree,
  given: Pick<Config, "author" | "license">,
): { text: string; advice: string[] } {
  const samples = commonestHeader(
    tree,
    tree.files.filter((path) => !VENDORED.test(path)),
  );
  const found = withYearMarkers(samples[0]?.text ?? "");
  const shown = licenseOf(tree, found);
  const license = given.license ?? shown.license;
  const author = given.author ?? holderIn(samples[0]?.text ?? "") ?? shown.holder;
  // One stray notice, as in a copied file, is not the project's header unless it names the licence's holder.
  const isOurs =
    samples.length > 0 &&
    (given.author ? found.includes(given.author) : samples.length > 2 || !shown.holder || found.includes(shown.holder));
  const lines = found
    .split("\n")
    .map((line) => (author && /copyright|©/i.test(line) ? line.replace(author, "<<AUTHOR>>") : line));
  const header = lines
    .join("\n")
    .replace(`SPDX-License-Identifier: ${license}`, "SPDX-License-Identifier: <<LICENSE>>");
  const extra = [...new Set(samples.map(({ language }) => language))]
    .filter((language) => language.group !== "code" && mostHaveNotice(tree, language))
    .map(({ name }) => name);
  const checked = samples.filter(({ language }) => language.group === "code" || extra.includes(language.name));

  const config: Config = isOurs
    ? {
        author,
        license,
        header: header === SPDX_HEADER ? undefined : header,
        languages: ["code", ...extra],
        ...stylesOf(checked),
      }
    : // With neither a licence nor a header, the check would fall back on the embedded templates.
      { author: given.author ?? shown.holder, license, header: license ? undefined : SPDX_HEADER, languages: ["code"] };
  const hasOwnHeader = isOurs && config.header !== undefined;
  const comments: Comments = {
    author: "The copyright holder.",
    license: hasOwnHeader
      ? "The project's licence."
      : "Alone, it gives the two-line SPDX header. Add notice = true for the licence's own notice.",
    header: isOurs
      ? `The commonest header here: ${plural(samples.length, "file has", "files have")} it, such as ${samples[0]?.path}.`
      : "The two-line SPDX header.",
    languages: "Add markup, data or documents to check those too.",
    language: "The comment styles that the files use now.",
  };
  const missing = hasOwnHeader ? [] : (["author", "license"] as const).filter((key) => config[key] === undefined);
  const blanks = missing.map(
    (key) => `# Set this before the first check.\n# ${key} = "${key === "author" ? "Your name" : "MIT"}"\n`,
  );
  return {
    text: blanks.join("") + formatConfig(config, comments),
    advice: missing.map((key) => `the tree does not show the ${key}: set it`),
  };
}
