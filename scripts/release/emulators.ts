// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { join } from "node:path";
import { requireProgram } from "../project.js";
import { hostTarget, type Target } from "../runtimes.js";
import { ARCHITECTURES, librariesFor } from "./libraries.js";

/** The words to put before a program of `target` so that it runs on this machine. There are none for our own platform. */
export function emulatorFor(target: Target): string[] {
  const host = hostTarget();
  if (target === host) return [];
  const purpose = `running a ${target.platform}-${target.arch} program here`;
  if (target.platform === "win") return [requireProgram(`${purpose} (with Wine 10 or later)`, "wine")];
  if (target.platform !== host.platform) throw new Error(`${purpose} is not possible: build it on that platform`);
  if (target.platform === "macos")
    return [requireProgram(`${purpose} (with Rosetta)`, "arch"), `-${target.arch === "x64" ? "x86_64" : "arm64"}`];
  const { machine } = ARCHITECTURES[target.arch];
  const qemu = requireProgram(purpose, `qemu-${machine}-static`, `qemu-${machine}`);
  const { folder, loader } = librariesFor(target.arch);
  return [qemu, join(folder, loader), "--library-path", folder];
}
