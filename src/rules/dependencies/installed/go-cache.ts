// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Where Go's settings and its module cache are.
import { homedir } from "node:os";
import { delimiter } from "node:path";
import { absolute } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { LIMITS } from "../../../limits.js";

/** One of Go's settings: from the environment, or else from the file that `go env -w` writes. */
export function goSetting(name: string): string | undefined {
  const { env, platform } = process;
  const config =
    platform === "win32"
      ? env.APPDATA
      : platform === "darwin"
        ? `${homedir()}/Library/Application Support`
        : env.XDG_CONFIG_HOME || `${homedir()}/.config`;
  const file = env.GOENV || `${config}/go/env`;
  const written = exists(file) ? readText(file, LIMITS.config, file) : "";
  return env[name] || new RegExp(`^${name}=(.+)`, "m").exec(written)?.[1];
}

export function moduleCache(): string {
  const goPath = goSetting("GOPATH")?.split(delimiter)[0] ?? `${homedir()}/go`;
  return absolute(goSetting("GOMODCACHE") ?? `${goPath}/pkg/mod`, ".");
}

/** The cache spells a capital as "!" and the small letter. */
export const inCacheSpelling = (text: string): string => text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
