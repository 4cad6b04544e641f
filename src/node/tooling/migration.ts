import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { filesMatching, readFiles } from "./files.ts";
import { pendingSql } from "./pending-sql.ts";

const BREAK = "\n--> statement-breakpoint\n";

/**
 * Adds one migration for whatever has changed, if anything has. drizzle-kit compares the tables. The .sql files live
 * beside the code that uses them, and their new or changed statements are copied in after the tables' changes.
 */
export function writeMigration(name: string): void {
  const before = migrations().length;
  const pending = pendingSql(readFiles("src/**/*.sql"), readFiles("drizzle/*.sql"));

  drizzleKit(name);
  if (pending.length === 0) return;
  if (migrations().length === before) drizzleKit(name, "--custom");

  // Routines call each other across files, so their bodies are checked when they first run.
  const statements = ["", "set local check_function_bodies = off;", ...pending];
  appendFileSync(migrations().at(-1) ?? "", `${statements.join(BREAK)}\n`);
}

function migrations(): string[] {
  return filesMatching("drizzle/*.sql");
}

function drizzleKit(name: string, ...flags: string[]): void {
  const options = ["--dialect=postgresql", "--casing=snake_case", "--schema=src/**/tables.ts", "--out=drizzle"];
  const output = execFileSync(
    process.execPath,
    ["node_modules/drizzle-kit/bin.cjs", "generate", ...options, `--name=${name}`, ...flags],
    { encoding: "utf8", stdio: ["inherit", "pipe", "inherit"] },
  );
  // drizzle-kit exits with 0 even when it could not read the tables.
  if (!/No schema changes|Your SQL migration file/.test(output)) throw new Error(`drizzle-kit failed:\n${output}`);
}
