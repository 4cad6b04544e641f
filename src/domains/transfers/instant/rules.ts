import { sql } from "drizzle-orm";
import { lockAccounts } from "../../../core/ledger/book.ts";
import type { Context } from "../../../platform/context.ts";
import { followUp } from "../../../platform/follow-ups.ts";
import { formatEuros } from "../../../platform/money.ts";
import type { Refusals } from "../../../platform/neon.ts";
import { Problem } from "../../../platform/problem.ts";
import { AnnotatedQuery, orm, type Query } from "../../../platform/query.ts";
import type { PayableOrder } from "../payments/plan-payment.ts";
import { isInstant, type Transfer } from "../tables.ts";

type Terms = Pick<Transfer, "type" | "accountId" | "amountCents">;

/** Returns the queries that refuse a new instant order before its code is sent. Any other order needs none. */
export function checksOfNewOrder(ctx: Context, order: Terms): Query[] {
  if (!isInstant(order)) return [];
  requireOffered(ctx, "transfer.type");
  return [requireLimits(order, "transfer.amount")];
}

/** Returns the queries that go between an instant order's update and its booking. Any other order needs none. */
export function checksOfPayment(ctx: Context, { order, payeeAccountId }: PayableOrder): Query[] {
  if (!isInstant(order)) return [];
  requireOffered(ctx, "type");
  return [
    // With the lock held, the day's sum includes every parallel transfer that got in first.
    lockAccounts([order.accountId, payeeAccountId ?? order.accountId]),
    requireLimits(order, "amount"),
    ...(ctx.config.autoSettle && !payeeAccountId ? [followUp("instant", order.accountId)] : []),
  ];
}

function requireOffered({ config }: Context, field: string): void {
  if (config.instantTransfers) return;
  const cause =
    "INSTANT_CREDIT_TRANSFER is not offered. Nothing was sent: order a SEPA_TRANSFER if it may take longer.";
  throw new Problem("transfer/instant-not-offered", cause, { field });
}

function requireLimits({ accountId, amountCents }: Terms, field: string): Query {
  const exceeds = (what: string) => (cents: string) =>
    new Problem("transfer/over-instant-limit", `is more than the ${formatEuros(Number(cents))} ${what}.`, { field });
  const refusals = {
    instant_transfer_limit: exceeds("that your limit allows for one instant transfer"),
    instant_day_limit: exceeds("left of your limit for instant transfers today"),
  } satisfies Refusals;
  return new AnnotatedQuery(
    orm.execute(sql`select require_instant_limits(${accountId}, ${amountCents})`),
    refusals,
    [],
  );
}
