import { eq, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { accounts } from "../../core/ledger/tables.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { notFound } from "../../platform/problem.ts";
import { mustMatch, onlyRow, orm } from "../../platform/query.ts";
import { type Customer, requireCustomer, selectCustomer } from "./find-customer.ts";
import { queueSecurityMessage } from "./security-message.ts";

const lockedSince = sql`coalesce(${accounts.lockedAt}, now())`;

/**
 * Locks or unlocks an account. A locked account can be read and still receives money, but the ledger refuses its
 * owner's orders.
 */
export async function setAccountLock(
  ctx: CustomerContext,
  isLocked: boolean,
  reason?: string | null,
): Promise<Customer> {
  const lockedAt = isLocked ? lockedSince : null;
  const changes = [
    mustMatch(orm.update(accounts).set({ lockedAt }).where(eq(accounts.id, ctx.customerId)).returning(), () =>
      notFound("customer", "customerId"),
    ),
    audit(ctx, isLocked ? "ACCOUNT_LOCKED" : "ACCOUNT_UNLOCKED", { detail: reason }),
  ];
  return onlyRow(await ctx.db.commitAndRead(changes, selectCustomer(ctx.customerId)));
}

/** Locks the caller's own account. Locking it again changes nothing, and sends no second message. */
export async function lockOwnAccount(ctx: CustomerContext): Promise<void> {
  if ((await requireCustomer(ctx)).lockedAt) return;
  await ctx.db.commit([
    orm.update(accounts).set({ lockedAt: lockedSince }).where(eq(accounts.id, ctx.customerId)),
    audit(ctx, "ACCOUNT_LOCKED", { detail: "by the user" }),
    queueSecurityMessage(ctx, {
      de: "Ihr Konto wurde auf Ihren Wunsch gesperrt. Nur wir können es entsperren.",
      en: "Your account was locked at your request. Only we can unlock it.",
    }),
  ]);
}
