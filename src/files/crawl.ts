import type { Dirent, readdirSync } from "node:fs";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";

/** tinyglobby would read a backslash in a real path as an escape or a separator, so it is given a made-up one. */
const ROOT = "/tree";

/**
 * Walks a tree and gives the files that match. `list` reads one folder, named from the tree's top with a final slash,
 * and whatever it leaves out is never entered or matched.
 */
export function crawl(patterns: readonly string[], list: (folder: string) => Dirent[]): string[] {
  // The walker swallows what is thrown at it, which would turn a broken config into an unchecked folder.
  const failures: unknown[] = [];
  const read = (path: string): Dirent[] => {
    try {
      return failures.length > 0 ? [] : list(path.slice(path.indexOf(ROOT) + ROOT.length + 1));
    } catch (error) {
      failures.push(error);
      return [];
    }
  };
  const files = globSync([...patterns], {
    cwd: ROOT,
    dot: true,
    expandDirectories: false,
    followSymbolicLinks: false,
    fs: { readdirSync: read as unknown as typeof readdirSync },
  });
  if (failures.length > 0) throw failures[0];
  return files;
}

/** A glob's fixed folder and the pattern below it. Nothing, if the text is no glob. */
export function splitGlob(text: string): { base: string; pattern: string } | undefined {
  const { isGlob, base, glob, negated } = picomatch.scan(text, { unescape: true });
  return isGlob && !negated ? { base: base || ".", pattern: glob } : undefined;
}
