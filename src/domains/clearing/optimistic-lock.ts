import { sql } from "drizzle-orm";
import type { Database } from "../../platform/database.ts";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { retryOn } from "../../platform/retry.ts";
import { clearingTurns } from "./tables.ts";

const OVERTAKEN = "clearing/busy";
const ATTEMPTS = 6;

export function overtaken(): Problem {
  const message = "Other requests kept getting in first. Nothing was changed: send it again.";
  return new Problem(OVERTAKEN, message);
}

export const turnRefusals: Refusals = { clearing_turns_pkey: overtaken, cover_spent: overtaken };

/**
 * Imports and assignments decide on what they read, and commit a round trip later. Queue this with the reads, and open
 * the commit with `takeTurn`: of two that saw the same state, the second fails on the turn's number.
 */
export async function nextTurn(db: Database): Promise<number> {
  const next = sql`coalesce(max(${clearingTurns.number}), 0) + 1`.mapWith(Number);
  return onlyRow(await db.read(orm.select({ next }).from(clearingTurns))).next;
}

export function takeTurn(number: number): Query {
  return orm.insert(clearingTurns).values({ number });
}

/** Reads and decides again when another request has committed in between. */
export function retryIfOvertaken<Result>(step: () => Promise<Result>): Promise<Result> {
  return retryOn(OVERTAKEN, ATTEMPTS, step);
}
