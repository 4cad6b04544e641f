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

/** What the entry's row says once the outcome is carried out. */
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
 * Moves the money. The entries' rows must be written earlier in the same batch. It fails with `cover_spent` if the
 * direct debits that are said to be `covered` no longer are.
 */
export function applyOutcomes(decisions: readonly Decision[], covered: ReadonlySet<string> = new Set()): Query[] {
  const undone = new Set(decisions.flatMap(({ outcome }) => ("debit" in outcome ? outcome.debit.id : [])));
  const settled: Payment[] = [];
  const returns: Return[] = [];
  const ties: object[] = [];
  const direct: Movement[] = [];
  const collections: DirectDebit[] = [];
  const coveringAccounts: string[] = [];
  const needsDecision = ({ id, kind }: EntryFacts): boolean =>
    kind === "DIRECT_DEBIT" && !undone.has(id) && !covered.has(id);

  for (const { entry, outcome } of decisions) {
    if (outcome.action === "settle") {
      settled.push(...outcome.payments);
      ties.push(...outcome.payments.map(({ id }) => ({ id, debit: entry.id })));
    } else if (outcome.action === "return payment") {
      const reason = entry.returnReason ?? "no reason given";
      returns.push({ payment: outcome.payment, reason, bookingDate: entry.bookingDate });
      ties.push({ id: outcome.payment.id, return: entry.id });
    } else if (outcome.action === "return direct debit") {
      direct.push(refundOf(outcome.debit, outcome.accountId, entry));
    } else if (outcome.action === "book" && needsDecision(entry)) {
      const { accountId } = outcome;
      collections.push({ cause: causeOf(entry), accountId, amountCents: -entry.amountCents, entry: shownAs(entry) });
    } else if (outcome.action === "book") {
      direct.push(fromPartnerBank(causeOf(entry), outcome.accountId, entry.amountCents, shownAs(entry)));
      if (covered.has(entry.id)) coveringAccounts.push(outcome.accountId);
    }
  }

  const clearing = clearPayments(settled, returns);
  return [
    ...clearing.changes,
    tiePayments(ties),
    lockAccounts(decisions.flatMap(({ outcome }) => stateAfter(outcome).accountId ?? [])),
    // Money comes in first, so that no direct debit is returned which the same file covers.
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

/** The money has already moved at the partner bank, so it cannot be declined. */
function fromPartnerBank(cause: string, accountId: string, amountCents: number, entry: Entry): Movement {
  return { cause, from: { bankAccount: "partner_bank" }, to: { accountId, entry }, amountCents, needsFunds: false };
}

/** Under the cause that `collectDirectDebits` gives a return. If that has credited the customer, this books nothing. */
function refundOf(debit: EntryFacts, accountId: string, { bookingDate, valutaDate }: EntryFacts): Movement {
  const entry = { ...shownAs(debit), type: "SEPA_DIRECT_DEBIT_RETURN", bookingDate, valutaDate } as const;
  return fromPartnerBank(`${causeOf(debit)}/returned`, accountId, -debit.amountCents, entry);
}

function shownAs(entry: EntryFacts): Entry {
  const { kind, name, purpose, e2eId, mandateNumber, bookingDate, valutaDate } = entry;
  const type = kind === "RETURN" && mandateNumber ? "SEPA_DIRECT_DEBIT_RETURN" : TRANSACTION_TYPES[kind];
  const iban = kind === "CREDIT" ? entry.debtorIban : entry.creditorIban;
  return { type, name, iban, purpose, e2eId, mandateNumber, bookingDate, valutaDate };
}

function requireCover(accountIds: readonly string[]): Query {
  const isOverdrawn = and(anyOf(accounts.id, accountIds), lt(accounts.balanceCents, accounts.reservedCents));
  return orm.execute(sql`select refuse('cover_spent') where exists (select from ${accounts} where ${isOverdrawn})`);
}

function tiePayments(ties: readonly object[]): Query {
  return orm.execute(sql`
    update ${payments} set
      debit_entry_id = coalesce(tied.debit, debit_entry_id), return_entry_id = coalesce(tied.return, return_entry_id)
    from (
      select id, max(debit)::uuid as debit, max(return)::uuid as return
      from jsonb_to_recordset(${JSON.stringify(ties)}) as tie (id uuid, debit text, return text) group by id
    ) as tied
    where ${payments.id} = tied.id`);
}

/** The ledger has returned these to the customer, but the real money is gone until the operator asks for it back. */
function markReturnsDue(entryIds: readonly string[]): Query {
  const returnCause = sql`${CAUSE_PREFIX} || ${bankEntries.id} || '/returned'`;
  const wasReturned = sql`(select true from ${movements} where ${eq(movements.cause, returnCause)})`;
  return orm
    .update(bankEntries)
    .set({ status: "RETURN_DUE" })
    .where(and(anyOf(bankEntries.id, entryIds), wasReturned));
}
