import { and, eq, isNull, not, or, type SQL } from "drizzle-orm";
import { Problem } from "../../platform/problem.ts";
import { mustExist, orm, type Query } from "../../platform/query.ts";
import { accounts } from "./tables.ts";

/** Fails the batch if the account is locked. With `onlyIf`, it fails only where that condition holds too. */
export function requireUnlocked(accountId: string, onlyIf?: SQL): Query {
  const isAllowed = and(eq(accounts.id, accountId), or(isNull(accounts.lockedAt), onlyIf && not(onlyIf)));
  return mustExist(
    orm.select({ id: accounts.id }).from(accounts).where(isAllowed),
    () => new Problem("account/locked", "The account is locked, so it can only be read and made safer."),
  );
}
