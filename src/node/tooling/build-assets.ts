// Wrangler runs this before it bundles. It turns src/browser and src/pages/assets into text files that the Worker serves.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { filesMatching } from "./manifests.ts";

const FOLDER = "dist/assets";
const SOURCES = ["src/{browser,pages/assets}/**", "src/node/tooling/build-assets.ts", "package-lock.json"];

/** By the names in src/pages/assets.ts. */
const ENTRY_POINTS = {
  kontor: "src/pages/assets/kontor.css",
  graphiql: "src/pages/assets/graphiql.css",
  playground: "src/browser/playground/main.ts",
  console: "src/browser/console/main.ts",
  device: "src/browser/device/main.ts",
  sandbox: "src/browser/sandbox/main.ts",
  "service-worker": "src/browser/device/service-worker.ts",
  "editor-worker": "monaco-editor/editor/editor.worker.js",
  "json-worker": "monaco-editor/languages/features/json/json.worker.js",
  "graphql-worker": "monaco-graphql/esm/graphql.worker.js",
};

/** GraphiQL's stylesheet holds all of Monaco's already, and half a megabyte of fonts that the system's replace. */
const leanStyles: Plugin = {
  name: "lean-styles",
  setup(bundler) {
    bundler.onLoad({ filter: /monaco-editor.*\.css$/ }, () => ({ contents: "", loader: "js" }));
    bundler.onLoad({ filter: /graphiql.dist.style\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/@font-face\s*\{[^}]*font-family: (Roboto|Fira Code)[^}]*\}/g, ""),
      loader: "css",
    }));
  },
};

function hashOfSources(): string {
  const files = filesMatching(...SOURCES).filter((path) => statSync(path).isFile());
  return files.reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash("sha256")).digest("hex");
}

/** Whole or not at all, because another build may be reading it. */
function writeAsset(name: string, contents: string | Uint8Array): void {
  const path = join(FOLDER, `${name}.txt`);
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

const version = hashOfSources().slice(0, 16);
const versionFile = join(FOLDER, "version.txt");

if (!existsSync(versionFile) || readFileSync(versionFile, "utf8") !== version) {
  const { outputFiles } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: FOLDER,
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    plugins: [leanStyles],
    logLevel: "error",
  });
  mkdirSync(FOLDER, { recursive: true });
  for (const { path, contents } of outputFiles) writeAsset(basename(path), contents);
  writeAsset("version", version);
}
