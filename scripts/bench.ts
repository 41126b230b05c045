// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Measures the built executable beside the peers on the PATH. Its arguments pick shapes. With REAL set to a tree that
// passes the embedded templates, the shapes real and real-x100 measure that tree and 100 copies of it. With REUSE set
// to a project that follows that specification, the shape reuse measures it. AGAINST names earlier builds of
// boilersuite to measure beside this one, with commas between them.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { type Contender, compare, runOnce } from "./bench/measure.js";
import { SOURCE_SHAPES } from "./bench/sources.js";
import { copiesOf, type Peer, reuseProject, SHAPES, type Shape } from "./bench/trees.js";
import { buildExecutable } from "./executable.js";
import { EXECUTABLE, inProject, script } from "./project.js";
import { hostTarget, nodeOf } from "./runtimes.js";

const exitsWith =
  (...codes: number[]): Contender["fault"] =>
  (status) =>
    codes.includes(status ?? -1) ? undefined : `exit code ${status}`;

function contenderFor([line, ...exits]: Peer): Contender[] {
  const [name = "", ...args] = line.split(" ");
  if (!spawnSync(name, ["--help"]).error) return [{ name, command: [name, ...args], fault: exitsWith(...exits) }];
  console.log(`${name} is not on the PATH`);
  return [];
}

function floorIn(work: string): Contender {
  const outfile = join(work, "floor.cjs");
  buildSync({ entryPoints: [inProject("scripts/bench/floor.ts")], outfile, platform: "node", format: "cjs" });
  return { name: "system calls", command: [nodeOf(hostTarget()), outfile], fault: exitsWith(0) };
}

/** How a file was written decides how much of it Linux maps at once, so a fresh build would seem to need 20 MB more. */
function copyOf(executable: string, work: string, name: string): string {
  copyFileSync(executable, join(work, name));
  return join(work, name);
}

/** The builds that AGAINST names. One that ends with exit code 2 lacks the feature, and is left out. */
function earlierBuilds(args: readonly string[], exit: number, folder: string, work: string): Contender[] {
  return (process.env.AGAINST?.split(",") ?? []).flatMap((path, index) => {
    const program = copyOf(path, work, `earlier${index}`);
    if (spawnSync(program, args, { cwd: folder, stdio: "ignore" }).status !== 2)
      return [{ name: basename(path), command: [program, ...args], fault: exitsWith(exit) }];
    console.log(`${basename(path)} cannot do this work`);
    return [];
  });
}

function measureShape(
  name: string,
  { write, args = [], environment, exit = 0, summary, peers = [], edits, hasFloor }: Shape,
  work: string,
): void {
  const folder = join(work, "tree");
  const fresh = (): void => {
    rmSync(folder, { recursive: true, force: true });
    write(folder);
    // Otherwise the first runs compete with the disk's write-back.
    spawnSync("sync");
  };
  fresh();
  Object.assign(process.env, environment);
  const fault: Contender["fault"] = (status, stderr) =>
    exitsWith(exit)(status, stderr) ?? (summary.test(stderr) ? undefined : stderr);
  const ours: Contender = { name: "boilersuite", command: [copyOf(EXECUTABLE, work, "ours"), ...args, "."], fault };
  const earlier = earlierBuilds([...args, "."], exit, folder, work);
  const floor = floorIn(work);
  const isHuge = name.endsWith("-x10");
  const prepare = (): void => {
    if (edits) fresh();
    // A machine that reclaims idle memory drops part of a huge tree from its file cache between runs.
    if (isHuge) runOnce(floor, folder);
  };
  const rounds = ["100", "1000", "real"].includes(name) ? 21 : isHuge ? 3 : 7;
  compare(
    name,
    [ours, ...earlier, ...peers.flatMap(contenderFor), ...(hasFloor ? [floor] : [])],
    folder,
    rounds,
    prepare,
  );
}

function measureStartUp(work: string): void {
  const empty = join(work, "empty");
  buildExecutable({ launcher: "", warmUp: "", parts: new Map(), inputs: [] }, hostTarget(), empty);
  const [args, folder] = [
    ["--no-config", "--license=MIT", "--author=Acme", "released/spdx/a.go"],
    inProject("fixture"),
  ];
  const contenders = [
    { name: "boilersuite", command: [copyOf(EXECUTABLE, work, "ours"), ...args], fault: exitsWith(0) },
    ...earlierBuilds(args, 0, folder, work),
    { name: "empty executable", command: [empty], fault: exitsWith(0) },
  ];
  compare("one-file", contenders, folder, 101);
}

await script(() => {
  const { REAL, REUSE } = process.env;
  const shapes: typeof SHAPES = {
    ...SHAPES,
    ...SOURCE_SHAPES,
    ...(REAL && { real: () => copiesOf(REAL, 1), "real-x100": () => copiesOf(REAL, 100) }),
    ...(REUSE && { reuse: () => reuseProject(REUSE) }),
  };
  const names =
    process.argv.length > 2
      ? process.argv.slice(2)
      : ["one-file", ...Object.keys(shapes).filter((name) => !name.endsWith("-x10"))];
  console.log(`${cpus().length} cores, ${cpus()[0]?.model}`);
  const work = mkdtempSync(join(tmpdir(), "boilersuite-bench-"));
  try {
    for (const name of names) {
      const shape = shapes[name];
      if (name === "one-file") measureStartUp(work);
      else if (shape) measureShape(name, shape(), work);
      else throw new Error(`${name} is not one of one-file, ${Object.keys(shapes).join(", ")}`);
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
});
