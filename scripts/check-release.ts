// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Installs the release in _bin/release in each way that its users will, and runs it on a passing and a failing tree.

import { execFile } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { execute, inProject, MANIFEST, ROOT, requireProgram, script } from "./project.js";
import { archiveOf, filesBelow, RELEASE, releaseName } from "./release/archives.js";
import { ARCHITECTURES } from "./release/libraries.js";
import { hostTarget } from "./runtimes.js";

interface Outcome {
  readonly status: number;
  readonly output: string;
}

const PLATFORM = `linux-${process.arch}`;
const work = mkdtempSync(join(tmpdir(), "boilersuite-release-"));
const inWork = (...parts: string[]): string => join(work, ...parts);
const program = (name: string): string => requireProgram("make check-release", name);

/** This does not block, so that the server in this process can answer the command. */
function run([command = "", ...args]: readonly string[], cwd = work, env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  return new Promise((done) => {
    execFile(command, args, { cwd, env: { ...process.env, ...env } }, (error, out, err) =>
      done({ status: error ? Number(error.code) : 0, output: out + err }),
    );
  });
}

function expect({ status, output }: Outcome, wanted: number, text = ""): void {
  if (status !== wanted || !output.includes(text))
    throw new Error(`wanted exit code ${wanted} and "${text}", and got ${status}:\n${output}`);
}

/** Writes the two trees into `folder`, and checks that `check` passes the first and fails the second. */
async function checkBothTrees(title: string, folder: string, check: (tree: string) => Promise<Outcome>): Promise<void> {
  for (const tree of ["valid", "invalid"]) cpSync(inProject("fixture", tree), join(folder, tree), { recursive: true });
  expect(await check("valid"), 0);
  expect(await check("invalid"), 1, "main.go");
  console.log(`ok: ${title}`);
}

/** Serves the release. Below /cut/ each archive lacks its end, and below /missing/ there is none. */
async function serveRelease(): Promise<string> {
  const server = createServer(({ url = "" }, response) => {
    const [file, isArchive] = [join(RELEASE, basename(url)), url.endsWith(".tar.gz")];
    if (!existsSync(file) || (isArchive && url.startsWith("/missing/"))) response.writeHead(404).end();
    else response.end(readFileSync(file).subarray(0, isArchive && url.startsWith("/cut/") ? -1000 : undefined));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const ARGS = ["--author", "acme"];
const inRoot = (root: string, ...command: string[]): string[] => [
  ...(process.getuid?.() === 0 ? [] : [program("unshare"), "--map-root-user"]),
  program("chroot"),
  root,
  ...command,
];

async function checkScript(address: string): Promise<void> {
  const install = (url: string): Promise<Outcome> =>
    run(["sh", join(RELEASE, "install.sh")], work, {
      BOILERSUITE_DOWNLOAD_URL: url,
      BOILERSUITE_INSTALL_DIR: inWork("new folder/bin"),
    });
  for (const [place, cause] of [
    ["cut", "checksum"],
    ["missing", "cannot download"],
  ]) {
    expect(await install(`${address}/${place}`), 1, cause);
    if (existsSync(inWork("new folder"))) throw new Error("install.sh left something behind");
    console.log(`ok: install.sh refuses a ${place} archive`);
  }
  expect(await install(address), 0, "Installed");
  await checkBothTrees("install.sh", work, (tree) => run([inWork("new folder/bin/boilersuite"), ...ARGS, tree]));
}

async function checkBusyboxRoot(address: string): Promise<void> {
  const root = inWork("busybox");
  const busybox = execute("sh", ["-c", `command -v ${program("busybox")}`]).trim();
  for (const folder of ["bin", "dev"]) mkdirSync(join(root, folder), { recursive: true });
  copyFileSync(busybox, join(root, "bin/busybox"));
  for (const name of execute(busybox, ["--list"]).split("\n"))
    if (name && name !== "busybox") symlinkSync("busybox", join(root, "bin", name));
  const env = { PATH: `${process.env.PATH}:/bin`, BOILERSUITE_DOWNLOAD_URL: address, BOILERSUITE_INSTALL_DIR: "/opt" };
  expect(await run(inRoot(root, "/bin/sh", "-c", `wget -qO- ${address}/install.sh | sh`), work, env), 0, "Installed");
  await checkBothTrees("the portable archive, in a root that has only a static busybox", root, (tree) =>
    run(inRoot(root, "/opt/boilersuite", ...ARGS, tree), work, env),
  );
}

async function checkImage(): Promise<void> {
  const [layout, bundle] = [`${inWork("layout")}:image`, inWork("bundle")];
  expect(
    await run([
      program("skopeo"),
      "--insecure-policy",
      "copy",
      `oci-archive:${join(RELEASE, releaseName("image"))}.tar`,
      `oci:${layout}`,
    ]),
    0,
  );
  const isRoot = process.getuid?.() === 0;
  expect(await run([program("umoci"), "unpack", ...(isRoot ? [] : ["--rootless"]), "--image", layout, bundle]), 0);
  const { args, user } = JSON.parse(readFileSync(join(bundle, "config.json"), "utf8")).process as {
    args: string[];
    user: { uid: number; gid: number };
  };
  if (user.uid === 0) throw new Error("the image runs as root");
  // The trees belong to root, so they are read-only for the image's user.
  const root = join(bundle, "rootfs");
  const start = isRoot ? [program("chroot"), `--userspec=${user.uid}:${user.gid}`, root] : inRoot(root);
  await checkBothTrees("the unpacked image", join(root, "src"), (tree) =>
    run([...start, args[0] ?? "", ...ARGS, `/src/${tree}`]),
  );
}

const FROM_RELEASE = { PIP_NO_INDEX: "1", PIP_FIND_LINKS: RELEASE };

async function checkWheels(): Promise<void> {
  const forMusl =
    filesBelow(RELEASE).find((name) =>
      name.endsWith(`musllinux_1_1_${ARCHITECTURES[hostTarget().arch].machine}.whl`),
    ) ?? "";
  // pip installs a wheel for musl on this system only under a name that claims to fit.
  const disguised = inWork(forMusl.replace(/musllinux.*/, "any.whl"));
  copyFileSync(join(RELEASE, forMusl), disguised);
  for (const [title, wanted] of [
    ["wheel", "boilersuite"],
    ["wheel for musl", disguised],
  ] as const) {
    expect(await run([program("python3"), "-m", "venv", inWork(title)]), 0);
    expect(await run([inWork(title, "bin/python"), "-m", "pip", "install", wanted], work, FROM_RELEASE), 0);
    await checkBothTrees(`the ${title} under pip`, work, (tree) =>
      run([inWork(title, "bin/boilersuite"), ...ARGS, tree]),
    );
  }
}

async function checkHook(): Promise<void> {
  const folder = inWork("hook");
  const hooks = [
    {
      repo: ROOT,
      rev: execute("git", ["rev-parse", "HEAD"]).trim(),
      hooks: [{ id: "boilersuite-prebuilt", args: ARGS }],
    },
  ];
  writeFileSync(inWork("hooks.json"), JSON.stringify({ repos: hooks }));
  await checkBothTrees("the pre-commit hook", folder, async (tree) => {
    for (const args of [
      ["init", "-q"],
      ["add", "-A"],
    ])
      execute("git", args, { cwd: join(folder, tree) });
    return run([program("pre-commit"), "run", "--all-files", "--config", inWork("hooks.json")], join(folder, tree), {
      ...FROM_RELEASE,
      PRE_COMMIT_HOME: inWork("hook cache"),
    });
  });
}

async function checkAction(address: string): Promise<void> {
  const env = {
    ACTION_REF: `v${MANIFEST.version}`,
    BOILERSUITE_DOWNLOAD_URL: address,
    RUNNER_TEMP: inWork("runner"),
    INPUT_AUTHOR: "acme",
    GITHUB_STEP_SUMMARY: "",
  };
  await checkBothTrees("the Action's script", work, (tree) =>
    run(["bash", inProject("scripts/action.sh")], work, { ...env, INPUT_PATHS: tree }),
  );
  if (!existsSync(inWork("runner", `boilersuite-${MANIFEST.version}`, "boilersuite")))
    throw new Error("the Action did not download the release");
}

await script(async () => {
  try {
    for (const platform of [PLATFORM, `${PLATFORM}-portable`])
      if (!existsSync(archiveOf(platform)))
        throw new Error(`run make release TARGETS="${PLATFORM} ${PLATFORM}-portable" first`);
    const address = await serveRelease();
    for (const check of [checkScript, checkBusyboxRoot, checkImage, checkWheels, checkHook, checkAction])
      await check(address);
  } finally {
    rmSync(work, { recursive: true });
  }
});
