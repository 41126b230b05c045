// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, memoisedWeakly } from "../../collections.js";
import { nameOf } from "../../files/paths.js";
import { type Refusal, refuse } from "../../header/edit/plan.js";
import { locate } from "../../header/locate/locate.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { Language } from "../../languages/language.js";
import { marksOf } from "../../languages/styles.js";
import { templateUseOf } from "../../languages/template-tags.js";
import type { DecodedText } from "../../text.js";
import type { FileType } from "./file-type.js";
import { isInDialect } from "./header-spec.js";

/** How to treat a file that may be a template: in which language, and why no header may be added in it. */
interface TemplateChoice {
  readonly type: FileType;
  readonly cannotAdd?: Refusal;
}

/** How the comments of template engines open: `{#`, `{{/*`, `<%#`, `<#--`, `[#--`, `@*`. */
const ENGINE_COMMENT = /^(?:\{[{#%]|<[%#]|\[#|@\*)/;

const engineTypes = memoisedWeakly(({ settings }: FileType) =>
  memoised((language: Language): FileType => ({ settings, language })),
);

/** Switches a file such as a dbt model from its own language to its template engine, if that is proven. */
export function chooseEngineComment(
  type: FileType,
  spec: HeaderSpec,
  path: string,
  decoded: DecodedText,
): TemplateChoice {
  const use = templateUseOf(type.language, path, decoded.text);
  if (use.kind === "none") return { type };
  const writesEngineComment = ENGINE_COMMENT.test(marksOf(spec.templates[0].style).open);
  const isDialect = isInDialect(type, path, decoded.text);
  // Either the user has chosen such a style, or this is YAML that opens with a tag and gets Go's comment anyway.
  if (writesEngineComment && (!isDialect || (use.kind === "proven" && use.engine.name === "go-template")))
    return { type };

  const line = (language: string): string => `${JSON.stringify(nameOf(path))} = "${language}"`;
  const engine = use.kind === "proven" ? use.engine.name : "jinja";
  const cause =
    use.kind === "proven"
      ? `it is a ${engine} template`
      : `it has the template tag ${use.tag.slice(0, 30).trim()}, and its engine is not proven`;
  const cannotAdd = refuse(
    cause,
    `If it is a template, name its engine under [types] in boilersuite.toml, as in ${line(engine)}.`,
    `If it is not a template, add ${line(type.language.name)} there.`,
  );
  if (use.kind === "unproven" || type.template) return { type, cannotAdd };
  if (use.opensWithComment) return { type: engineTypes(type)(use.engine) };

  // A header or a notice that is already there in the language's own comment is judged as it stands.
  const { own, foreign } = locate(decoded, spec);
  return own.length + foreign.length > 0 ? { type, cannotAdd } : { type: engineTypes(type)(use.engine) };
}
