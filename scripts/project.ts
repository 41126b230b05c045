// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const inProject = (...parts: string[]): string => join(ROOT, ...parts);
export const EXECUTABLE = inProject("_bin", process.platform === "win32" ? "boilersuite.exe" : "boilersuite");
export const MANIFEST = JSON.parse(readFileSync(inProject("package.json"), "utf8")) as {
  version: string;
  description: string;
  license: string;
  dependencies: Record<string, string>;
};

/** Runs a program and gives what it printed. Any failure stops the script. */
export function execute(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: ROOT, encoding: "utf8", ...options });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? `${stdout ?? ""}${stderr ?? ""}`}`);
  return String(stdout ?? "");
}

/** Runs a script's work, and ends a failure with its message alone. */
export async function script(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(`error: ${(error as Error).message}`);
    process.exit(1);
  }
}

export function isOnPath(name: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));
}

/** The first of `names` that is on the PATH. It throws if there is none, and says what the program was needed for. */
export function requireProgram(purpose: string, ...names: string[]): string {
  const found = names.find(isOnPath);
  if (!found) throw new Error(`${purpose} needs the program ${names.join(" or ")}, which is not on the PATH`);
  return found;
}
