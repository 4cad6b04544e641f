import { and, eq, lt, sql } from "drizzle-orm";
import { book, type Entry, lockAccounts, type Movement } from "../../core/ledger/book.ts";
import { accounts, movements } from "../../core/ledger/tables.ts";
import type { BankEntryKind } from "../../generated/admin.ts";
import { anyOf } from "../../platform/any-of.ts";
import { orm, type Query } from "../../platform/query.ts";
import { clearPayments, type Return } from "../transfers/payments/settle.ts";
import { type Payment, payments } from "../transfers/payments/tables.ts";
import { collectDirectDebits, type DirectDebit } from "./direct-debits.ts";
import { type BankEntry, bankEntries, type EntryFacts } from "./tables.ts";

export type Outcome =
  | { readonly action: "book"; readonly accountId: string }
  | { readonly action: "settle"; readonly payments: readonly Payment[] }
  | { readonly action: "return payment"; readonly payment: Payment }
  | { readonly action: "return direct debit"; readonly debit: EntryFacts; readonly accountId: string }
  | { readonly action: "keep"; readonly note: string };

export interface Decision<Facts extends EntryFacts = EntryFacts> {
  readonly entry: Facts;
  readonly outcome: Outcome;
}

const CAUSE_PREFIX = "bank-entry/";
const TRANSACTION_TYPES: Readonly<Record<BankEntryKind, Entry["type"]>> = {
  CREDIT: "SEPA_CREDIT_TRANSFER",
  RETURN: "SEPA_CREDIT_TRANSFER_RETURN",
  DIRECT_DEBIT: "SEPA_DIRECT_DEBIT",
  DEBIT: "OTHER",
};

/** Returns the values that the entry's row has after the outcome is applied. */
export function stateAfter(outcome: Outcome): Pick<BankEntry, "status" | "accountId" | "note"> {
  switch (outcome.action) {
    case "keep":
      return { status: "UNMATCHED", accountId: null, note: outcome.note };
    case "book":
      return { status: "BOOKED", accountId: outcome.accountId, note: null };
    case "return direct debit":
      return { status: "MATCHED", accountId: outcome.accountId, note: null };
    case "return payment":
      return { status: "MATCHED", accountId: outcome.payment.accountId, note: null };
    case "settle": {
      const [payer = null, another] = new Set(outcome.payments.map((payment) => payment.accountId));
      return { status: "MATCHED", accountId: another ? null : payer, note: null };
    }
  }
}

/**
 * Returns the queries that move the money. The entries' rows must be written earlier in the same batch. The batch fails
 * with `cover_spent` if an account no longer covers a direct debit that is listed in `covered`.
 */
export function applyOutcomes(decisions: readonly Decision[], covered: ReadonlySet<string> = new Set()): Query[] {
  const undone = new Set(decisions.flatMap(({ outcome }) => ("debit" in outcome ? outcome.debit.id : [])));
  const settled: Payment[] = [];
  const returns: Return[] = [];
  const links: object[] = [];
  const direct: Movement[] = [];
  const collections: DirectDebit[] = [];
  const coveringAccounts: string[] = [];
  const needsCoverCheck = ({ id, kind }: EntryFacts): boolean =>
    kind === "DIRECT_DEBIT" && !undone.has(id) && !covered.has(id);

  for (const { entry, outcome } of decisions) {
    if (outcome.action === "settle") {
      settled.push(...outcome.payments);
      links.push(...outcome.payments.map(({ id }) => ({ id, debit: entry.id })));
    } else if (outcome.action === "return payment") {
      const reason = entry.returnReason ?? "no reason given";
      returns.push({ payment: outcome.payment, reason, bookingDate: entry.bookingDate });
      links.push({ id: outcome.payment.id, return: entry.id });
    } else if (outcome.action === "return direct debit") {
      direct.push(refundOf(outcome.debit, outcome.accountId, entry));
    } else if (outcome.action === "book" && needsCoverCheck(entry)) {
      const { accountId } = outcome;
      collections.push({
        cause: causeOf(entry),
        accountId,
        amountCents: -entry.amountCents,
        entry: toLedgerEntry(entry),
      });
    } else if (outcome.action === "book") {
      direct.push(fromPartnerBank(causeOf(entry), outcome.accountId, entry.amountCents, toLedgerEntry(entry)));
      if (covered.has(entry.id)) coveringAccounts.push(outcome.accountId);
    }
  }

  const clearing = clearPayments(settled, returns);
  return [
    ...clearing.changes,
    linkPaymentsToEntries(links),
    lockAccounts(decisions.flatMap(({ outcome }) => stateAfter(outcome).accountId ?? [])),
    // Credits are booked first, so that a direct debit is not returned when the same file brings the money for it.
    book([...clearing.movements, ...direct]),
    requireCover(coveringAccounts),
    collectDirectDebits(collections),
    markReturnsDue(collections.map(({ cause }) => cause.slice(CAUSE_PREFIX.length))),
    orm
      .update(bankEntries)
      .set({ status: "RETURNED" })
      .where(anyOf(bankEntries.id, [...undone])),
  ];
}

function causeOf(entry: EntryFacts): string {
  return CAUSE_PREFIX + entry.id;
}

/** Builds a movement that needs no funds. The money has already moved at the partner bank, so it cannot be declined. */
function fromPartnerBank(cause: string, accountId: string, amountCents: number, entry: Entry): Movement {
  return { cause, from: { bankAccount: "partner_bank" }, to: { accountId, entry }, amountCents, needsFunds: false };
}

/**
 * Builds the refund of a direct debit. It has the cause that `collectDirectDebits` gives a return, so it books nothing
 * if that function has already credited the customer.
 */
function refundOf(debit: EntryFacts, accountId: string, { bookingDate, valutaDate }: EntryFacts): Movement {
  const entry = { ...toLedgerEntry(debit), type: "SEPA_DIRECT_DEBIT_RETURN", bookingDate, valutaDate } as const;
  return fromPartnerBank(`${causeOf(debit)}/returned`, accountId, -debit.amountCents, entry);
}

function toLedgerEntry(entry: EntryFacts): Entry {
  const { kind, name, purpose, e2eId, mandateNumber, bookingDate, valutaDate } = entry;
  const type = kind === "RETURN" && mandateNumber ? "SEPA_DIRECT_DEBIT_RETURN" : TRANSACTION_TYPES[kind];
  const iban = kind === "CREDIT" ? entry.debtorIban : entry.creditorIban;
  return { type, name, iban, purpose, e2eId, mandateNumber, bookingDate, valutaDate };
}

function requireCover(accountIds: readonly string[]): Query {
  const isOverdrawn = and(anyOf(accounts.id, accountIds), lt(accounts.balanceCents, accounts.reservedCents));
  return orm.execute(sql`select refuse('cover_spent') where exists (select from ${accounts} where ${isOverdrawn})`);
}

function linkPaymentsToEntries(links: readonly object[]): Query {
  return orm.execute(sql`
    update ${payments} set
      debit_entry_id = coalesce(linked.debit, debit_entry_id), return_entry_id = coalesce(linked.return, return_entry_id)
    from (
      select id, max(debit)::uuid as debit, max(return)::uuid as return
      from jsonb_to_recordset(${JSON.stringify(links)}) as link (id uuid, debit text, return text) group by id
    ) as linked
    where ${payments.id} = linked.id`);
}

/**
 * Marks the direct debits that were returned for lack of funds as `RETURN_DUE`. The customer has been credited, but the
 * money stays with the creditor until the operator has the partner bank return it.
 */
function markReturnsDue(entryIds: readonly string[]): Query {
  const returnCause = sql`${CAUSE_PREFIX} || ${bankEntries.id} || '/returned'`;
  const wasReturned = sql`(select true from ${movements} where ${eq(movements.cause, returnCause)})`;
  return orm
    .update(bankEntries)
    .set({ status: "RETURN_DUE" })
    .where(and(anyOf(bankEntries.id, entryIds), wasReturned));
}
