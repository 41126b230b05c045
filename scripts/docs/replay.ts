// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the commands of a guide on the built executable, so that the guide shows their real output.
//
// In a guide, each line of a `console` block that starts with "$ " is a command. Three comments set the scene:
//   <!-- example: NAME -->  The commands run in a copy of docs/examples/NAME, which was committed to git in 2021.
//   <!-- write: FILE -->    The next code block becomes the content of FILE.
//   <!-- append: FILE -->   The next code block is added to the end of FILE.
// A guide that names no example starts in a folder that holds docs/examples, as a clone of this project does.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { EXECUTABLE, execute, inProject } from "../project.js";

/** The commands run in a terminal that util-linux's `script` provides, because a terminal gets the `full` report. */
export const CAN_REPLAY = process.platform === "linux";

const BLOCK = /^(?:<!-- (write|append): (\S+) -->\n)?```(\w+)\n([\s\S]*?)^```$/gm;
const END_OF_BLOCK = "--- end of block ---";
/** The guides are written as if this were the current year. */
const YEAR_OF_GUIDES = "2026";
const COMMIT_EXAMPLE = "git init -q && git add -A && git commit -qm Start --date=2021-06-01T12:00:00Z";
const GIT_CONFIG = "[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n";

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Shell code that prints each command and runs it. `$?` is carried past the printing, so `echo $?` works. */
function codeForCommands(block: string): string[] {
  const lines = block.split("\n").filter((line) => line.startsWith("$ "));
  const code = lines.map((line) => `printf '%s\\n' ${quoted(line)}; (exit $last); ${line.slice(2)}\nlast=$?`);
  return [...code, `echo ${quoted(END_OF_BLOCK)}`];
}

function codeFor(page: string): string[] {
  return Array.from(page.matchAll(BLOCK)).flatMap(([, action, file = "", language, block = ""]) => {
    if (!action) return language === "console" ? codeForCommands(block) : [];
    const redirection = action === "write" ? ">" : ">>";
    return `mkdir -p ${quoted(dirname(file))}; printf %s ${quoted(block)} ${redirection} ${quoted(file)}`;
  });
}

function runInTerminal(code: readonly string[], example: string | undefined): string {
  const home = mkdtempSync(join(tmpdir(), "boilersuite-guide-"));
  try {
    const cwd = join(home, "project");
    cpSync(inProject("docs/examples", example ?? ""), example ? cwd : join(cwd, "docs/examples"), { recursive: true });
    writeFileSync(join(home, ".gitconfig"), GIT_CONFIG);
    writeFileSync(join(home, "guide.sh"), [example ? COMMIT_EXAMPLE : "", "last=0", ...code].join("\n"));
    const PATH = dirname(EXECUTABLE) + delimiter + process.env.PATH;
    const env = { PATH, HOME: home, NO_COLOR: "1", CI: "1", GIT_PAGER: "cat", GIT_CONFIG_NOSYSTEM: "1" };
    return execute("script", ["-qec", "sh ../guide.sh", "/dev/null"], { cwd, env }).replaceAll("\r\n", "\n");
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** A page in which each `console` block shows what its commands print now. */
export function withRealOutput(page: string): string {
  const thisYear = String(new Date().getFullYear());
  const code = codeFor(page.replaceAll(YEAR_OF_GUIDES, thisYear));
  if (code.length === 0) return page;
  const example = /<!-- example: (\S+) -->/.exec(page)?.[1];
  const outputs = runInTerminal(code, example).replaceAll(thisYear, YEAR_OF_GUIDES).split(`${END_OF_BLOCK}\n`);
  return page.replace(BLOCK, (whole, _action, _file, language) =>
    language === "console" ? `\`\`\`console\n${outputs.shift() ?? ""}\`\`\`` : whole,
  );
}
