// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What a Python project asks for, and where its environment is.

import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { parsedIn, type Reading, textIn } from "../../../config/layer.js";
import { realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix } from "../../../files/paths.js";
import { isIn, namesIn } from "../../../files/snapshot.js";
import { parseToml } from "../../../formats/toml.js";
import { entriesAt, textAt, textsAt, valueAt } from "../../../formats/values.js";
import { LIMITS } from "../../../limits.js";

/** The form in which Python compares the names of packages. */
export const normalName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

export const nameInRequirement = (requirement: string): string =>
  normalName(/^[\w.-]+/.exec(requirement.trim())?.[0] ?? requirement);

export function pyprojectIn(folder: string, context: Reading): unknown {
  const path = `${asPrefix(folder)}pyproject.toml`;
  return isIn(context.snapshot, path) ? parsedIn(context, path, LIMITS.config, parseToml) : undefined;
}

/** The packages that a project needs on every platform. */
export function requiredByProject(pyproject: unknown): string[] {
  const isAlways = ([name, spec]: [string, unknown]): boolean =>
    name !== "python" &&
    !Array.isArray(spec) &&
    ["optional", "markers", "python", "platform"].every((key) => !valueAt(spec, key));
  return [
    ...textsAt(pyproject, "project", "dependencies").filter((one) => !one.includes(";")),
    ...entriesAt(pyproject, "tool", "poetry", "dependencies")
      .filter(isAlways)
      .map(([name]) => name),
  ].map(nameInRequirement);
}

export const isPythonEnvironment = (folder: string, { snapshot, toDisplayPath }: Reading): boolean =>
  ["pyvenv.cfg", "conda-meta"].some((name) => isIn(snapshot, `${asPrefix(folder)}${name}`)) ||
  namesIn(snapshot, folder, toDisplayPath(folder)).some((name) =>
    /\.(?:dist-info|egg-info|egg|egg-link)$/.test(name),
  ) ||
  findPaths(
    snapshot,
    folder,
    ["{lib,lib64}/{python,pypy}*/{site,dist}-packages", "local/lib/python*/{site,dist}-packages", "Lib/site-packages"],
    { onlyFiles: false, deep: 4 },
  ).length > 0;

/** Poetry names an environment after the project and a hash of its folder, and keeps it in its cache. */
function inPoetrysCache(top: string, { snapshot }: Reading): string[] {
  const { env, platform } = process;
  const usual =
    platform === "win32"
      ? `${env.LOCALAPPDATA}/pypoetry/Cache`
      : platform === "darwin"
        ? `${homedir()}/Library/Caches/pypoetry`
        : `${env.XDG_CACHE_HOME || `${homedir()}/.cache`}/pypoetry`;
  const cache = absolute(top, env.POETRY_VIRTUALENVS_PATH || `${env.POETRY_CACHE_DIR || usual}/virtualenvs`);
  const spelled = platform === "win32" ? realPath(top).toLowerCase().replaceAll("/", "\\") : realPath(top);
  const hash = createHash("sha256").update(spelled).digest("base64url").slice(0, 8);
  const names = isIn(snapshot, cache) ? namesIn(snapshot, cache, cache) : [];
  return names.filter((name) => name.includes(`-${hash}-py`)).map((name) => `${cache}/${name}`);
}

/** The environment of the project in `top`, where uv or Poetry would look for it. */
export function environmentOf(top: string, usesPoetry: boolean, context: Reading): string | undefined {
  const { VIRTUAL_ENV: active, UV_PROJECT_ENVIRONMENT: chosen } = process.env;
  const places = usesPoetry ? [active, ".venv", ...inPoetrysCache(top, context)] : [chosen || ".venv", active, "venv"];
  return places
    .flatMap((place) => (place ? absolute(top, place) : []))
    .find((folder) => context.snapshot.kindOf(folder) === "folder");
}

/** The values of the variables in markers, as far as this machine and the environment show them. */
export function markerFacts(environment: string, context: Reading): Map<string, string | undefined> {
  const config = `${asPrefix(environment)}pyvenv.cfg`;
  const text = isIn(context.snapshot, config) ? textIn(context, config, LIMITS.config) : "";
  const version = /^version(?:_info)? ?= ?(\d+\.\d+(?:\.\d+)?)/m.exec(text)?.[1];
  const implementation = /^implementation ?= ?(\w+)/m.exec(text)?.[1] ?? (/pypy/i.test(text) ? "PyPy" : "CPython");
  const { platform, arch } = process;
  const machines =
    platform === "win32"
      ? { x64: "AMD64", arm64: "ARM64" }
      : { x64: "x86_64", arm64: platform === "darwin" ? "arm64" : "aarch64" };
  return new Map(
    Object.entries({
      sys_platform: platform,
      platform_system: textAt({ linux: "Linux", darwin: "Darwin", win32: "Windows" }, platform),
      os_name: platform === "win32" ? "nt" : "posix",
      platform_machine: textAt(machines, arch),
      platform_python_implementation: implementation,
      implementation_name: implementation.toLowerCase(),
      python_full_version: version,
      python_version: version?.split(".", 2).join("."),
    }),
  );
}
