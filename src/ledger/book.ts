import { sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { Refusals } from "../platform/neon.ts";
import { Problem } from "../platform/problem.ts";
import { orm, reusable, type Slots, type Statement } from "../platform/statement.ts";
import type { BankAccount, Transaction } from "./tables.ts";

/** What a customer sees of their side of a movement. The dates default to their banking clock. */
export type Entry = Pick<Transaction, "type"> &
  Partial<Omit<Transaction, "accountId" | "movementId" | "sequence" | "amountCents" | "createdAt">>;

export type Side = { readonly accountId: string; readonly entry: Entry } | { readonly bankAccount: BankAccount };

export interface Movement {
  /** Names the thing being booked, once and for all: `transfer/<id>`. */
  readonly cause: string;
  readonly from: Side;
  readonly to: Side;
  /** A negative amount flows the other way. */
  readonly amountCents: number;
  /** True for a customer's own order, which the available balance must cover. False for what cannot be declined. */
  readonly needsFunds: boolean;
}

const callBook = reusable((slot: Slots<{ movements: string }>) =>
  orm.select({ accountId: sql<string>`account_id` }).from(sql`book(${slot.movements}) as account_id`),
);

/**
 * The only way that money moves. Commit it in one batch with the state change that it stands for.
 * A cause that is already in the ledger books nothing.
 */
export function book(movements: readonly Movement[]): Statement<{ accountId: string }[]> {
  return callBook({ movements: JSON.stringify(movements.map(toLedgerJson)) });
}

/** A movement as the `book` routine takes it. */
export function toLedgerJson({ cause, from, to, amountCents, needsFunds }: Movement): object {
  return { cause, needs_funds: needsFunds, legs: [toLeg(from, -amountCents), toLeg(to, amountCents)] };
}

function toLeg(side: Side, amountCents: number): object {
  if ("bankAccount" in side) return { bank_account: side.bankAccount, amount_cents: amountCents };

  const given = Object.entries(side.entry).filter(([, value]) => value != null);
  const entry = Object.fromEntries(given.map(([name, value]) => [columnName(name), value]));
  return { account_id: side.accountId, amount_cents: amountCents, entry };
}

const columnNames = new Map([["e2eId", "e2e_id"]]);

function columnName(property: string): string {
  const name = columnNames.get(property) ?? toSnakeCase(property);
  columnNames.set(property, name);
  return name;
}

export function insufficientFunds(field: string): Problem {
  return new Problem(
    400,
    "transfer/insufficient-funds",
    "insufficient funds: the available balance does not cover it.",
    {
      field,
    },
  );
}

export function accountLocked(): Problem {
  return new Problem(403, "account/locked", "The account is locked, so no money can be sent from it.");
}

/** How a movement that needs funds can be refused. */
export function fundsRefusals(amountField: string): Refusals {
  return { accounts_no_overdraft: () => insufficientFunds(amountField), account_locked: accountLocked };
}
