import { eq, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { accounts } from "../../core/ledger/tables.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { notFound } from "../../platform/problem.ts";
import { mustMatch, onlyRow, orm } from "../../platform/query.ts";
import { type Customer, selectCustomer } from "./find-customer.ts";

/**
 * Locks or unlocks an account. A locked account can be read and still receives money, but the ledger refuses its
 * owner's orders.
 */
export async function setAccountLock(
  ctx: CustomerContext,
  isLocked: boolean,
  reason?: string | null,
): Promise<Customer> {
  const lockedAt = isLocked ? sql`coalesce(${accounts.lockedAt}, now())` : null;
  const changes = [
    mustMatch(orm.update(accounts).set({ lockedAt }).where(eq(accounts.id, ctx.customerId)).returning(), () =>
      notFound("customer", "customerId"),
    ),
    audit(ctx, isLocked ? "ACCOUNT_LOCKED" : "ACCOUNT_UNLOCKED", { detail: reason }),
  ];
  return onlyRow(await ctx.db.commitAndRead(changes, selectCustomer(ctx.customerId)));
}
