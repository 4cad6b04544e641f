import { execFileSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { BUNDLE_FOLDER, RUNTIME_FILE } from "../local/workerd.ts";
import { hashOfFiles } from "./manifests.ts";

const SOURCES = [
  "{src,functions,schema}/**",
  "functions/.well-known/*",
  "drizzle/meta/_journal.json",
  "wrangler.toml",
  "package*.json",
];
const STAMP_FILE = "sources.sha256";

export const WRANGLER = "node_modules/wrangler/bin/wrangler.js";
export const OFFLINE_WRANGLER = {
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
};

/** Has Wrangler write the bundle that it would deploy, unless the one in dist/ was made from the same sources. */
export async function buildWorker(): Promise<void> {
  const stamp = hashOfFiles(...SOURCES);
  if (isBuiltFrom(stamp)) return;

  mkdirSync(dirname(BUNDLE_FOLDER), { recursive: true });
  const draft = mkdtempSync(`${BUNDLE_FOLDER}-`);
  try {
    Object.assign(process.env, OFFLINE_WRANGLER);
    const wrangler = [WRANGLER, "deploy", "--dry-run", "--outdir", draft];
    execFileSync(process.execPath, wrangler, { stdio: ["ignore", "ignore", "inherit"] });
    writeFileSync(join(draft, RUNTIME_FILE), JSON.stringify(await runtimeOptions()));
    writeFileSync(join(draft, STAMP_FILE), stamp);
    // One user may build it and another run it.
    chmodSync(draft, 0o755);

    // A parallel build may have finished first, and its bundle may already be in use.
    if (isBuiltFrom(stamp)) return;
    rmSync(BUNDLE_FOLDER, { recursive: true, force: true });
    renameSync(draft, BUNDLE_FOLDER);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function isBuiltFrom(stamp: string): boolean {
  const path = join(BUNDLE_FOLDER, STAMP_FILE);
  return existsSync(path) && readFileSync(path, "utf8") === stamp;
}

/** Translates wrangler.toml into Miniflare's options, so that the installed package runs without Wrangler. */
async function runtimeOptions(): Promise<object> {
  const { unstable_getMiniflareWorkerOptions } = await import("wrangler");
  const { compatibilityDate, compatibilityFlags, durableObjects, r2Buckets, ratelimits } =
    unstable_getMiniflareWorkerOptions("wrangler.toml").workerOptions;
  return { name: "kontor", compatibilityDate, compatibilityFlags, durableObjects, r2Buckets, ratelimits };
}
