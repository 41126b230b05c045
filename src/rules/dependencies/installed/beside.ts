// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A lock file and a bill of materials hold no licence texts. This finds their packages on disk beside them.

import { memoised, memoisedWeakly } from "../../../collections.js";
import { textIn } from "../../../config/layer.js";
import { absolute } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { textAt } from "../../../formats/values.js";
import { LIMITS } from "../../../limits.js";
import type { Dependency, ReadContext } from "../dependency.js";
import { withJarTexts } from "../java/maven-package.js";
import { legalFilesIn, textsOf } from "./license-files.js";
import { installedAt, licensedByManifest, manifestIn } from "./node.js";

/** Every Go package of a source is looked up in the same `vendor/modules.txt`, so that file is read once. */
const listReaderFor = memoisedWeakly((context: ReadContext) =>
  memoised((path: string) => textIn(context, path, LIMITS.data)),
);

/** Adds the texts of a package, if that very version of it is installed in `node_modules` or `vendor` in `top`. */
export function withInstalledTexts(dependency: Dependency, top: string, context: ReadContext): Dependency {
  const { name, version, purl = "", place = `node_modules/${name}` } = dependency;
  const [folder, vendored] = [absolute(top, place), absolute(top, `vendor/${name}`)];
  if (purl.startsWith("pkg:npm/") && isIn(context.snapshot, `${folder}/package.json`)) {
    const manifest = manifestIn(folder, context);
    if (textAt(manifest, "version") !== version) return dependency;
    // A lock file has no licence for a package that declares it in an old form, or only in a file.
    const licensed = dependency.licenses.length === 0 && licensedByManifest(manifest, folder, context);
    return { ...dependency, ...licensed, ...installedAt(folder, manifest, context) };
  }
  if (!context.withTexts) return dependency;
  if (purl.startsWith("pkg:maven/")) return withJarTexts(dependency, context);
  const list = absolute(top, "vendor/modules.txt");
  if (!purl.startsWith("pkg:golang/") || !isIn(context.snapshot, vendored) || !isIn(context.snapshot, list))
    return dependency;
  const isVendored = listReaderFor(context)(list).includes(`# ${name} ${version}\n`);
  return isVendored
    ? {
        ...dependency,
        readTexts: () =>
          textsOf(
            vendored,
            legalFilesIn(vendored, context, () => true),
            context,
          ),
      }
    : dependency;
}
