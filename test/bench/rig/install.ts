import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const inBench = (path: string): string => join(import.meta.dirname, "..", path);

export function installPeers(): void {
  const lock = readFileSync(inBench("package-lock.json"), "utf8");
  const stamp = inBench("node_modules/.installed-from");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;

  execSync("npm ci --ignore-scripts --no-audit --no-fund", { cwd: inBench("."), stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, lock);
}
