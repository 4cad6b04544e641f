import { sql } from "drizzle-orm";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { orm, type Query } from "../../platform/query.ts";
import { retryOn } from "../../platform/retry.ts";
import { clearingTurns } from "./tables.ts";

const CONFLICT = "clearing/busy";
const ATTEMPTS = 6;

export function conflict(): Problem {
  const message = "Other requests kept getting in first. Nothing was changed: send it again.";
  return new Problem(CONFLICT, message);
}

export const conflictRefusals: Refusals = { clearing_turns_pkey: conflict, cover_spent: conflict };

/**
 * Reads the version that the next commit must claim. Imports and assignments decide on what they read, and commit one
 * round trip later. They read this in the same `readAll` as their data, and open the commit with `claimVersion`.
 */
export function selectNextVersion(): Query<{ version: number }[]> {
  const version = sql`coalesce(max(${clearingTurns.number}), 0) + 1`.mapWith(Number);
  return orm.select({ version }).from(clearingTurns);
}

/** Fails the batch with a conflict if another request read the same version and committed first. */
export function claimVersion(version: number): Query {
  return orm.insert(clearingTurns).values({ number: version });
}

/** Runs the step again if another request has committed between its read and its commit. */
export function retryOnConflict<Result>(step: () => Promise<Result>): Promise<Result> {
  return retryOn(CONFLICT, ATTEMPTS, step);
}
