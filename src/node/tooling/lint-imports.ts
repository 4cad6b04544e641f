// `npm run lint` runs this after Biome, whose patterns cannot tell an import of one's own domain from one of another.
import { checkImports } from "./check-imports.ts";
import { readFiles } from "./files.ts";

const files = Object.entries(readFiles("{src,functions}/**/*.{ts,tsx}", "functions/.well-known/*.ts"));
const faults = files.flatMap(([path, code]) => (path.startsWith("src/generated/") ? [] : checkImports(path, code)));

if (faults.length > 0) {
  console.error([...faults, "The rules are in src/node/tooling/import-rules.ts."].join("\n"));
  process.exitCode = 1;
}
