import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { declareBankName } from "../../../core/ledger/bank-name.ts";
import { book, booking } from "../../../core/ledger/book.ts";
import { selectBooked } from "../../../core/ledger/booked.ts";
import type { MutationSettleCardPaymentArgs } from "../../../generated/admin.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { selectPayment } from "../read-payments.ts";
import { type Authorization, authorizations } from "../tables.ts";
import {
  type Booked,
  changePayment,
  checkAmounts,
  commitBooking,
  foreignPart,
  requireRepeat,
  settlementCause,
  withNetwork,
  wrongState,
} from "./change-payment.ts";

// A merchant may still present a payment whose reservation has expired, and the bank must honour it.
const OPEN: readonly Authorization["status"][] = ["RESERVED", "EXPIRED"];

// A tip or a new exchange rate may add a quarter to the approved amount, and always this much.
const LEAST_MARGIN_CENTS = 50_00;

/** Books all or part of a payment, at the amount that the merchant presents. Each reference is booked once. */
export function settlePayment(ctx: Context, asked: MutationSettleCardPaymentArgs): Promise<Booked> {
  const id = asUuid(asked.authorizationId);
  const cause = settlementCause(id, asked.reference);
  const isFinal = asked.final ?? true;
  if (!isFinal && asked.reference == null)
    throw invalid("reference", "is needed with `final: false`, to tell the next part from a retry.");

  return changePayment(ctx, id, cause, async (payment, { earlier }) => {
    if (earlier) {
      const whole = { defaultCents: payment.amountCents, defaultOriginalAmount: payment.originalAmount, isFinal: true };
      requireRepeat(earlier, earlier.terms ?? whole, asked, isFinal);
      return { transactionId: earlier.transactionId, payment };
    }

    const isOpen = OPEN.includes(payment.status);
    if (!isOpen && !asked.force) throw wrongState(payment, "can be settled further only with `force: true`");
    const before = payment.settledCents ?? 0;
    const defaultCents = payment.amountCents - before;
    const amountCents = asked.amount ?? defaultCents;
    if (amountCents <= 0) throw invalid("amount", "is needed, because all of the approved amount has been settled.");
    const after = before + amountCents;
    if (!asked.force) requireNearApproved(payment, after);

    const defaultOriginalAmount = foreignPart(payment.originalAmount, payment.amountCents, before, after);
    const entry = {
      type: payment.channel === "ATM" ? "ATM" : "CARD_TRANSACTION",
      name: payment.merchant,
      purchasedAt: payment.authorizedAt,
      foreignCurrency: payment.foreignCurrency,
      originalAmount: checkAmounts(payment, after, asked.originalAmount ?? defaultOriginalAmount),
    } as const;
    return commitBooking(
      ctx,
      payment,
      { status: isOpen && !isFinal ? payment.status : "SETTLED", settledCents: after },
      { cause, terms: { defaultCents, defaultOriginalAmount, isFinal } },
      [
        isFinal ? release([id]) : orm.execute(sql`select release_part(${id}, ${amountCents})`),
        book([withNetwork(cause, payment.accountId, -amountCents, entry)]),
        declareBankName(ctx),
        ...chargeFees(payment, cause, before, after),
      ],
    );
  });
}

/** Releases what is left of a payment's reservation. The parts that are settled stay booked. */
export async function reversePayment({ db }: Context, id: string): Promise<Authorization> {
  const [payment] = await db.read(selectPayment(id));
  if (!payment) throw notFound("card payment", "authorizationId");
  const reverse = orm
    .update(authorizations)
    .set({ status: "REVERSED" })
    .where(and(eq(authorizations.id, payment.id), inArray(authorizations.status, [...OPEN, "REVERSED"])));
  const changes = [
    mustMatch(reverse.returning(), () => wrongState(payment, "cannot be reversed")),
    release([payment.id]),
  ];
  return onlyRow(await db.commitAndRead(changes, selectPayment(id)));
}

export function release(authorizationIds: readonly string[]): Query {
  return orm.execute(sql`select release_funds(${sql.param(authorizationIds)})`);
}

function requireNearApproved({ amountCents }: Authorization, totalCents: number): void {
  const mostCents = amountCents + Math.max(Math.floor(amountCents / 4), LEAST_MARGIN_CENTS);
  if (totalCents <= mostCents) return;
  throw new Problem(
    "card-payment/settlement-too-large",
    `would settle ${totalCents} cents in all, and ${amountCents} were approved. More than ${mostCents} needs \`force: true\`.`,
    { field: "amount" },
  );
}

/** Charges a part's fees, so that the parts together cost what one settlement of their sum would. */
function chargeFees(payment: Authorization, cause: string, before: number, after: number): Query[] {
  const { accountId, channel, foreignCurrency } = payment;
  const transactionId = sql`(select id from ${selectBooked(cause, accountId)} as booked)`;
  const charge = (type: string, cents: SQL): Query =>
    booking(sql`charge_fee(${accountId}, ${type}, ${cents}, ${cause}, ${transactionId})`);
  const foreignFeeOn = (cents: number): SQL =>
    sql`round(${cents}::numeric * (prices()).foreign_currency_basis_points / 10000)::bigint`;
  return [
    ...(channel === "ATM" && before === 0 ? [charge("ATM", sql`(prices()).atm_cents`)] : []),
    ...(foreignCurrency ? [charge("FOREIGN_TRANSACTION", sql`${foreignFeeOn(after)} - ${foreignFeeOn(before)}`)] : []),
  ];
}
