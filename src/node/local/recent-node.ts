import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { LocalError } from "./local-error.ts";

/** A Node that can run Miniflare: this one if it is new enough, or else that of the optional `node` package. */
export function recentNode(): string {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major >= 24 || (major === 22 && minor >= 19)) return process.execPath;

  const program = join("node", "bin", process.platform === "win32" ? "node.exe" : "node");
  const folders = createRequire(import.meta.url).resolve.paths("node") ?? [];
  const installed = folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
  if (installed) return installed;
  throw new LocalError(
    `On Node ${process.versions.node} the sandbox needs the optional package "node", which is not installed. ` +
      "Allow optional packages and that package's install script, or use Node 22.19 or 24.",
  );
}
