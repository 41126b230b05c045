// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A Python wheel that holds the executable as a script, so that pip and uv put it on the PATH.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { MANIFEST } from "../project.js";
import { filesBelow, isPortable, launcherFor, programName, RELEASE, targetOf } from "./archives.js";

/** Node 24 needs glibc 2.28 and macOS 13.5. A portable build needs no C library, so it serves musl. */
const TAGS: Readonly<Record<string, string>> = {
  "linux-x64": "manylinux_2_28_x86_64",
  "linux-arm64": "manylinux_2_28_aarch64",
  "linux-x64-portable": "musllinux_1_1_x86_64",
  "linux-arm64-portable": "musllinux_1_1_aarch64",
  "macos-x64": "macosx_13_0_x86_64",
  "macos-arm64": "macosx_13_0_arm64",
  "windows-x64": "win_amd64",
};

const NAME = `boilersuite-${MANIFEST.version}`;
const [EXECUTABLE_MODE, PLAIN_MODE] = [0o100755, 0o100644];
const UNIX = 3;

type WheelFile = readonly [path: string, content: Buffer | string, mode: number];

function programFiles(platform: string, folder: string): WheelFile[] {
  const target = targetOf(platform);
  const script = `${NAME}.data/scripts/${programName(target)}`;
  if (!isPortable(platform)) return [[script, readFileSync(join(folder, programName(target))), EXECUTABLE_MODE]];
  const libraries = filesBelow(join(folder, "lib")).map(
    (file): WheelFile => [
      `${NAME}.data/data/libexec/boilersuite/${file}`,
      readFileSync(join(folder, "lib", file)),
      EXECUTABLE_MODE,
    ],
  );
  return [[script, launcherFor(target.arch, "../libexec/boilersuite"), EXECUTABLE_MODE], ...libraries];
}

function metadataFiles(tag: string, folder: string): WheelFile[] {
  const licenses = ["LICENSE", "THIRD-PARTY-NOTICES.txt"];
  const fields = [
    "Metadata-Version: 2.4",
    "Name: boilersuite",
    `Version: ${MANIFEST.version}`,
    `Summary: ${MANIFEST.description}`,
    `License-Expression: ${MANIFEST.license}`,
    ...licenses.map((file) => `License-File: ${file}`),
    "Description-Content-Type: text/markdown",
  ];
  return [
    [
      `${NAME}.dist-info/METADATA`,
      `${fields.join("\n")}\n\n${readFileSync(join(folder, "README.md"), "utf8")}`,
      PLAIN_MODE,
    ],
    [
      `${NAME}.dist-info/WHEEL`,
      `Wheel-Version: 1.0\nGenerator: boilersuite\nRoot-Is-Purelib: false\nTag: ${tag}\n`,
      PLAIN_MODE,
    ],
    ...licenses.map(
      (file): WheelFile => [`${NAME}.dist-info/licenses/${file}`, readFileSync(join(folder, file)), PLAIN_MODE],
    ),
  ];
}

/** `folder` holds the platform's unpacked archive. */
export function writeWheel(platform: string, folder: string, mtime: Date): void {
  const tag = `py3-none-${TAGS[platform]}`;
  const files = [...programFiles(platform, folder), ...metadataFiles(tag, folder)];
  const lines = files.map(
    ([path, content]) =>
      `${path},sha256=${createHash("sha256").update(content).digest("base64url")},${Buffer.byteLength(content)}\n`,
  );
  const record = `${NAME}.dist-info/RECORD`;
  files.push([record, `${lines.join("")}${record},,\n`, PLAIN_MODE]);
  const entries: Zippable = Object.fromEntries(
    files.map(([path, content, mode]) => [path, [Buffer.from(content), { os: UNIX, attrs: mode * 0x10000 }]]),
  );
  writeFileSync(join(RELEASE, `${NAME}-${tag}.whl`), zipSync(entries, { mtime }));
}
