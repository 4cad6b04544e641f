import { type SQL, sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { afterCommit, orm, type Placeholders, prepared, type Query, toColumnNames } from "../../platform/query.ts";
import { notifySubscribers } from "../live/notify-subscribers.ts";
import type { BankAccount, Transaction } from "./tables.ts";

/** What a customer sees of their side of a movement. The dates default to their banking clock. */
export type Entry = Pick<Transaction, "type"> &
  Partial<Omit<Transaction, "accountId" | "movementId" | "sequence" | "amountCents" | "createdAt">>;

export type Posting = { readonly accountId: string; readonly entry: Entry } | { readonly bankAccount: BankAccount };

export interface Movement {
  /** Names the thing being booked, once and for all: `transfer/<id>`. */
  readonly cause: string;
  readonly from: Posting;
  readonly to: Posting;
  /** A negative amount flows the other way. */
  readonly amountCents: number;
  /** True for a customer's own order, which the available balance must cover. False for what cannot be declined. */
  readonly needsFunds: boolean;
}

const callBook = prepared((placeholder: Placeholders<{ movements: string }>) =>
  orm.select({ accountId: sql<string>`account_id` }).from(sql`book(${placeholder.movements}) as account_id`),
);

/**
 * The only way that money moves. Commit it in one batch with the state change that it stands for.
 * A cause that is already in the ledger books nothing.
 */
export function book(movements: readonly Movement[]): Query<{ accountId: string }[]> {
  return afterCommit(callBook({ movements: JSON.stringify(movements.map(toLedgerJson)) }), notifyChanged);
}

/** Calls an SQL routine that decides under the account's lock what to book, and returns what `book` does. */
export function booking(routineCall: SQL): Query {
  return afterCommit(
    orm.select({ accountId: sql<string>`account_id` }).from(sql`${routineCall} as account_id`),
    notifyChanged,
  );
}

/** For a batch that books more than once: taking all the locks first keeps them in order. */
export function lockAccounts(accountIds: readonly string[]): Query {
  return orm.execute(sql`select lock_accounts(${sql.param([...new Set(accountIds)])})`);
}

function notifyChanged(ctx: Context, listened: { accountId: string }[]): Promise<void> {
  return notifySubscribers(
    ctx,
    listened.map((row) => row.accountId),
  );
}

/** A movement as the `book` routine takes it. */
export function toLedgerJson({ cause, from, to, amountCents, needsFunds }: Movement): object {
  return { cause, needs_funds: needsFunds, legs: [toLeg(from, -amountCents), toLeg(to, amountCents)] };
}

function toLeg(side: Posting, amountCents: number): object {
  if ("bankAccount" in side) return { bank_account: side.bankAccount, amount_cents: amountCents };
  return { account_id: side.accountId, amount_cents: amountCents, entry: toColumnNames(side.entry) };
}

export function insufficientFunds(field: string): Problem {
  return new Problem("transfer/insufficient-funds", "insufficient funds: the available balance does not cover it.", {
    field,
  });
}

export function accountLocked(): Problem {
  return new Problem("account/locked", "The account is locked, so no money can be sent from it.");
}

/** How a movement that needs funds can be refused. */
export function fundsRefusals(amountField: string): Refusals {
  return { accounts_no_overdraft: () => insufficientFunds(amountField), account_locked: accountLocked };
}
