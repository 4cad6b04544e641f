import { createHash } from "node:crypto";
import { globSync, readFileSync, statSync } from "node:fs";

export function filesMatching(...patterns: string[]): string[] {
  return globSync(patterns)
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

/** Returns the text of each matching file, by its path. */
export function readFiles(...patterns: string[]): Record<string, string> {
  return Object.fromEntries(filesMatching(...patterns).map((path) => [path, readFileSync(path, "utf8")]));
}

/** Hashes the paths and contents of the matching files, so that a build can tell whether its sources have changed. */
export function hashOfFiles(...patterns: string[]): string {
  const files = filesMatching(...patterns).filter((path) => statSync(path).isFile());
  return files.reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash("sha256")).digest("hex");
}
