// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { covers } from "../config/patterns.js";
import type { Settings } from "../config/settings.js";
import { attempt, BoilersuiteError } from "../errors.js";
import { trackedBelow } from "../files/git/changed.js";
import { descend } from "../files/gitignore.js";
import { absolute, folderOf, nameOf, tidyPath } from "../files/paths.js";
import { exists, isRegularFile, readPrefixText } from "../files/read.js";
import type { Options } from "../options.js";
import { stylesFor } from "../rules/header/comment-style.js";
import { nameDetectorFor, withContent } from "../rules/header/detect-by-name.js";
import type { KnownType } from "../rules/header/file-type.js";
import { isInDialect } from "../rules/header/header-spec.js";
import { headerTextOf } from "../rules/header/header-text.js";
import { reuseTopOf } from "../rules/reuse/tops.js";
import { type Context, createContext } from "../select/context.js";
import { fileRoot } from "../select/named.js";
import { baseFor, skipRuleOnTheWay } from "../select/skip.js";
import { runGate } from "./gate.js";

type Line = [label: string, text: string];

/** The `.gitignore` file that keeps a walk from reaching `path`, if one does. */
function ignoringFile({ cwd, scopes, snapshot, toDisplayPath }: Context, path: string): string | undefined {
  const { repository, settings } = scopes.at(folderOf(path));
  const isKeptAsTracked =
    settings.gitignore === "untracked" && repository !== undefined && trackedBelow(repository).has(path);
  return settings.gitignore === false || isKeptAsTracked
    ? undefined
    : descend(snapshot, repository ?? cwd, path, false, toDisplayPath).by;
}

const sourceOf = (settings: Settings, key: "style" | "language" | "years"): string =>
  `set in ${settings.origins[key]?.displayPath ?? "the flags"}`;

function typeLines(detection: KnownType, path: string, text: string): Line[] {
  const { type } = detection;
  const how =
    detection.kind === "detected"
      ? `proven by ${detection.proof}`
      : `not proven, so --fix leaves it alone: ${detection.reason}`;
  const { settings, language, template } = type;
  const lines: Line[] = [["language", `${language.name} (${language.group}), ${how}`]];
  if (template) return [...lines, ["header", `the template ${template.source}`]];
  const inDialect = isInDialect(type, path, text);
  const styles = stylesFor(settings, language, inDialect).map(({ name }) => name);
  const isOwn = settings.language?.[language.name]?.style !== undefined;
  const isGeneral = settings.style !== undefined && styles[0] !== language.styles[0];
  const why = inDialect
    ? "which its content needs"
    : isOwn || isGeneral
      ? sourceOf(settings, isOwn ? "language" : "style")
      : "the language's default";
  return [...lines, ["style", `${styles.join(", ")}, ${why}`], ["header", `from ${headerTextOf(settings).source}`]];
}

/** What a run on this one file says. If --fix would refuse the file, a second line says why. */
async function verdictOn(given: string, displayPath: string, options: Options): Promise<Line[]> {
  const { findings, files, errors, summary } = await runGate("check", [given], {
    ...options,
    forceSkip: false,
    only: ["headers"],
  });
  const finding = findings.find(({ path }) => path === displayPath);
  const help: Line[] = finding?.help?.[0] && !finding.fixable ? [["help", finding.help[0]]] : [];
  if (finding) return [["verdict", `fails: ${finding.message}, on line ${finding.line}`], ...help];
  if (errors[0]) throw errors[0];
  const { status, reason = "REUSE does not cover it" } = files.find(({ path }) => path === displayPath) ?? {};
  if (status !== "passed") return [["verdict", `not checked: ${reason}`]];
  return [["verdict", summary.tolerated ? "passes, but only because the baseline lists its finding" : "passes"]];
}

/** How a file is treated, and why. */
export async function explain(given: string, options: Options): Promise<Line[]> {
  const context = createContext({ ...options, forceSkip: false });
  const [path, displayPath] = [absolute(context.cwd, given), tidyPath(given)];
  if (!exists(path) || !isRegularFile(path))
    throw new BoilersuiteError("io", exists(path) ? "it is not a regular file" : "there is no such file", displayPath);
  const scope = context.scopes.at(folderOf(path));
  const settings = scope.settingsFor(path);
  const configs = scope.layers.flatMap(({ origin, overrides }) => [
    origin.displayPath ?? "",
    ...overrides
      .filter(({ paths }) => covers(paths, path))
      .map(({ paths }) => `its override for ${paths.sources.join(" ")}`),
  ]);

  const verdict = await verdictOn(given, displayPath, options);
  const opening: Line[] = [
    ["file", displayPath],
    ["config", configs.join(", then ") || "none"],
  ];
  if (settings.reuse) {
    const top = reuseTopOf(context, scope, fileRoot(context, { path, displayPath }));
    return [...opening, ...(await import("../rules/reuse/reuse-rule.js")).explainTags(context, top, path), ...verdict];
  }

  const text = attempt("read it", displayPath, () => readPrefixText(path, displayPath))?.text ?? "";
  const detection = withContent(nameDetectorFor(settings)(path, nameOf(path)), text);
  const ignoredBy = ignoringFile(context, path);
  const rule =
    skipRuleOnTheWay(context.scopes, baseFor(context, path), path, false)?.reason ??
    (ignoredBy && `ignored by ${ignoredBy}`);

  return [
    ...opening,
    ...("type" in detection ? typeLines(detection, path, text) : []),
    ["years", settings.years === undefined ? "any, the default" : `${settings.years}, ${sourceOf(settings, "years")}`],
    ["skip rule", rule ? `${rule}, so it is checked only when named` : "none"],
    ...verdict,
  ];
}
