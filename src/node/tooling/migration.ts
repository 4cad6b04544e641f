import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { filesMatching } from "./manifests.ts";

const BREAK = "\n--> statement-breakpoint\n";

/**
 * Adds one migration for whatever has changed, if anything has. drizzle-kit compares the tables. The SQL routines live
 * beside the code that calls them, and a file that differs from its last migrated copy is copied in again.
 */
export function writeMigration(name: string): void {
  const before = migrations().length;
  const changed = changedRoutines();

  drizzleKit(name);
  if (changed.length === 0) return;
  if (migrations().length === before) drizzleKit(name, "--custom");

  // Routines call each other across files, so their bodies are checked when they first run.
  const statements = ["", "set local check_function_bodies = off;", ...changed.map(copyOf)];
  appendFileSync(migrations().at(-1) ?? "", `${statements.join(BREAK)}\n`);
}

function migrations(): string[] {
  return filesMatching("drizzle/*.sql");
}

function changedRoutines(): string[] {
  const migrated = migrations().flatMap((path) => readFileSync(path, "utf8").trimEnd().split(BREAK));
  // The platform's come first: triggers need their functions to exist.
  const files = new Set([...filesMatching("src/platform/*.sql"), ...filesMatching("src/**/*.sql")]);
  return [...files].filter((file) => !migrated.some((text) => text.endsWith(readFileSync(file, "utf8").trimEnd())));
}

function heading(file: string): string {
  return `-- From ${file}\n`;
}

function copyOf(file: string): string {
  return heading(file) + readFileSync(file, "utf8").trimEnd();
}

function drizzleKit(name: string, ...flags: string[]): void {
  const options = ["--dialect=postgresql", "--casing=snake_case", "--schema=src/**/tables.ts", "--out=drizzle"];
  const output = execFileSync(
    process.execPath,
    ["node_modules/drizzle-kit/bin.cjs", "generate", ...options, `--name=${name}`, ...flags],
    { encoding: "utf8", stdio: ["inherit", "pipe", "inherit"] },
  );
  // It exits with 0 even when it could not read the tables.
  if (!/No schema changes|Your SQL migration file/.test(output)) throw new Error(`drizzle-kit failed:\n${output}`);
}
