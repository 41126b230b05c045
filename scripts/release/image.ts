// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// An OCI image that holds only the executable and its libraries. It is a few JSON files and a tar, so no engine is needed.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { MANIFEST } from "../project.js";
import type { Target } from "../runtimes.js";
import { filesBelow, RELEASE, releaseName, targetOf, writeTar } from "./archives.js";
import { ARCHITECTURES } from "./libraries.js";

interface Descriptor {
  readonly mediaType: string;
  readonly digest: string;
  readonly size: number;
}

const USER = "65532:65532";
const mediaType = (what: string): string => `application/vnd.oci.image.${what}`;
const digestOf = (bytes: Buffer): string => `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
const blobPath = ({ digest }: Descriptor): string => `blobs/${digest.replace(":", "/")}`;

function addBlob(layout: string, type: string, content: Buffer | object): Descriptor {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  const descriptor = { mediaType: mediaType(type), digest: digestOf(bytes), size: bytes.length };
  writeFileSync(join(layout, blobPath(descriptor)), bytes);
  return descriptor;
}

/** The image's file system as a tar. The libraries are at their usual paths, so the executable needs no launcher. */
function layerOf(arch: Target["arch"], portable: string, root: string, mtime: Date): Buffer {
  const { machine, loader } = ARCHITECTURES[arch];
  const placeOf = (file: string): string => {
    if (file === "lib/boilersuite") return "usr/local/bin/boilersuite";
    if (basename(file) === basename(loader)) return loader;
    return file.includes(".so.")
      ? `lib/${machine}-linux-gnu/${basename(file)}`
      : `usr/share/doc/boilersuite/${basename(file)}`;
  };
  for (const file of filesBelow(portable).filter((name) => name !== "boilersuite"))
    cpSync(join(portable, file), join(root, placeOf(file)));
  mkdirSync(join(root, "src"));
  writeTar(`${root}.tar`, root, readdirSync(root).sort(), mtime);
  return readFileSync(`${root}.tar`);
}

/** `portables` are the unpacked portable archives. With two of them, the image serves both processors. */
export function writeImage(
  portables: readonly { platform: string; folder: string }[],
  work: string,
  mtime: Date,
): void {
  const layout = join(work, "layout");
  mkdirSync(join(layout, "blobs/sha256"), { recursive: true });
  const images = portables.map(({ platform: name, folder }) => {
    const { arch } = targetOf(name);
    const platform = { architecture: ARCHITECTURES[arch].debian, os: "linux" };
    const tar = layerOf(arch, folder, join(work, arch), mtime);
    const layer = addBlob(layout, "layer.v1.tar+gzip", gzipSync(tar));
    const config = addBlob(layout, "config.v1+json", {
      ...platform,
      created: mtime.toISOString(),
      config: {
        User: USER,
        Env: ["PATH=/usr/local/bin"],
        WorkingDir: "/src",
        Entrypoint: ["/usr/local/bin/boilersuite"],
        Cmd: ["."],
      },
      rootfs: { type: "layers", diff_ids: [digestOf(tar)] },
    });
    const manifest = { schemaVersion: 2, mediaType: mediaType("manifest.v1+json"), config, layers: [layer] };
    return { layer, config, descriptor: { ...addBlob(layout, "manifest.v1+json", manifest), platform } };
  });
  const indexOf = (manifests: readonly object[]): object => ({
    schemaVersion: 2,
    mediaType: mediaType("index.v1+json"),
    manifests,
  });
  const top =
    images.length === 1
      ? images[0]?.descriptor
      : addBlob(layout, "index.v1+json", indexOf(images.map(({ descriptor }) => descriptor)));
  const annotations = {
    "org.opencontainers.image.ref.name": MANIFEST.version,
    "io.containerd.image.name": `boilersuite:${MANIFEST.version}`,
  };
  // Older versions of docker load read only manifest.json, which names one image.
  const forDocker = images.slice(0, 1).map(({ config, layer }) => ({
    Config: blobPath(config),
    Layers: [blobPath(layer)],
    RepoTags: [`boilersuite:${MANIFEST.version}`],
  }));
  const files = {
    "oci-layout": { imageLayoutVersion: "1.0.0" },
    "index.json": indexOf([{ ...top, annotations }]),
    "manifest.json": forDocker,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(layout, name), JSON.stringify(content));
  writeTar(join(RELEASE, `${releaseName("image")}.tar`), layout, readdirSync(layout).sort(), mtime);
}
