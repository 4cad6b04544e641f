import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { book, booking, type Entry, type Movement } from "../../../core/ledger/book.ts";
import { selectBooked } from "../../../core/ledger/booked.ts";
import { requireBookedAmount } from "../../../core/ledger/require-booked-amount.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { type Authorization, authorizations } from "../tables.ts";

/** Books an approved payment, at whatever amount the merchant presents. Returns the transaction's id. */
export async function settlePayment(ctx: Context, id: string, amount: number | null | undefined): Promise<string> {
  const payment = await findAuthorization(ctx, id);
  const amountCents = amount ?? payment.settledCents ?? payment.amountCents;
  const cause = `card-payment/${payment.id}`;
  const { accountId, merchant, channel, foreignCurrency, originalAmount } = payment;
  const entry = {
    type: channel === "ATM" ? "ATM" : "CARD_TRANSACTION",
    name: merchant,
    foreignCurrency,
    originalAmount,
  } as const;

  // A merchant may still present a payment whose reservation has expired, and the bank must honour it. A settled
  // payment may be repeated at the same amount.
  const isOpen = sql`(${inArray(authorizations.status, ["RESERVED", "EXPIRED"])} or ${eq(authorizations.settledCents, amountCents)})`;
  const fee = (type: string, cents: SQL): Query =>
    booking(
      sql`charge_fee(${accountId}, ${type}, ${cents}, ${cause}, (select id from ${selectBooked(cause, accountId)} as booked))`,
    );
  const fees = [
    ...(channel === "ATM" ? [fee("ATM", sql`(prices()).atm_cents`)] : []),
    ...(foreignCurrency
      ? [
          fee(
            "FOREIGN_TRANSACTION",
            sql`round(${amountCents}::numeric * (prices()).foreign_currency_basis_points / 10000)::bigint`,
          ),
        ]
      : []),
  ];

  const booked = await ctx.db.commitAndRead(
    [
      change(payment, { status: "SETTLED", settledCents: amountCents }, isOpen, () => wrongState(payment, "settled")),
      release([payment.id]),
      book([withNetwork(cause, accountId, -amountCents, entry)]),
      // A repeated settlement must not charge a fee that was introduced after the first one.
      ...(payment.status === "SETTLED" ? [] : fees),
    ],
    selectBooked(cause, accountId),
  );
  return onlyRow(booked).id;
}

export async function reversePayment(ctx: Context, id: string): Promise<Authorization> {
  const payment = await findAuthorization(ctx, id);
  const isOpen = inArray(authorizations.status, ["RESERVED", "EXPIRED", "REVERSED"]);
  await ctx.db.commit([
    change(payment, { status: "REVERSED" }, isOpen, () => wrongState(payment, "reversed")),
    release([payment.id]),
  ]);
  return payment;
}

/**
 * Refunds all or part of a settled payment. Each reference is booked once, and a missing reference counts as one
 * reference.
 */
export async function refundPayment(
  ctx: Context,
  id: string,
  amount: number | null | undefined,
  reference: string | null | undefined,
): Promise<string> {
  const payment = await findAuthorization(ctx, id);
  const { accountId, merchant, settledCents, refundedCents } = payment;
  if (settledCents === null) throw wrongState(payment, "refunded");

  const cause = `card-refund/${payment.id}/${reference ?? ""}`;
  const amountCents = amount ?? Math.max(1, settledCents - refundedCents);
  // A refund that is already booked adds nothing to the refunded total.
  const added = sql`case when exists ${selectBooked(cause, accountId)} then 0 else ${amountCents}::bigint end`;
  const total = sql`${authorizations.refundedCents} + ${added}`;

  const booked = onlyRow(
    await ctx.db.commitAndRead(
      [
        orm
          .select({ id: authorizations.id })
          .from(authorizations)
          .where(eq(authorizations.id, payment.id))
          .for("no key update"),
        change(payment, { refundedCents: total }, sql`${total} <= ${authorizations.settledCents}`, refundTooLarge),
        book([
          withNetwork(cause, accountId, amountCents, { type: "CREDIT_PRESENTMENT", name: merchant, purpose: "Refund" }),
        ]),
        ...(amount == null ? [] : [requireBookedAmount(cause, accountId, amount, "reference")]),
      ],
      selectBooked(cause, accountId),
    ),
  );
  return booked.id;
}

export function release(authorizationIds: readonly string[]): Query {
  return orm.execute(sql`select release_funds(${sql.param(authorizationIds)})`);
}

async function findAuthorization({ db }: Context, id: string): Promise<Authorization> {
  const [payment] = await db.read(
    orm
      .select()
      .from(authorizations)
      .where(eq(authorizations.id, asUuid(id))),
  );
  if (!payment) throw notFound("card payment", "authorizationId");
  return payment;
}

function change(
  { id }: Authorization,
  changes: PgUpdateSetSource<typeof authorizations>,
  isAllowed: SQL,
  otherwise: () => Problem,
): Query {
  return mustMatch(
    orm
      .update(authorizations)
      .set(changes)
      .where(and(eq(authorizations.id, id), isAllowed))
      .returning(),
    otherwise,
  );
}

function withNetwork(cause: string, accountId: string, amountCents: number, entry: Entry): Movement {
  return { cause, from: { bankAccount: "card_network" }, to: { accountId, entry }, amountCents, needsFunds: false };
}

function refundTooLarge(): Problem {
  return new Problem("card-payment/refund-too-large", "is more than is left of the payment to refund.", {
    field: "amount",
  });
}

function wrongState({ status, settledCents }: Authorization, action: string): Problem {
  const state = status === "SETTLED" ? `SETTLED at ${settledCents} cents` : status;
  return new Problem("card-payment/wrong-state", `The payment was ${state}, and cannot be ${action} like this.`, {
    field: "authorizationId",
  });
}
