import { and, eq } from "drizzle-orm";
import { accounts } from "../../core/ledger/tables.ts";
import type { AssignmentInput } from "../../generated/admin.ts";
import { anyOf } from "../../platform/any-of.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import type { Database } from "../../platform/database.ts";
import { formatEuros, MAX_AMOUNT_CENTS } from "../../platform/money.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { payments } from "../transfers/payments/tables.ts";
import { applyOutcomes, type Outcome, stateAfter } from "./apply-outcomes.ts";
import { selectEntry } from "./entries.ts";
import { totalOf } from "./files/pain-001.ts";
import { nextTurn, retryIfOvertaken, takeTurn, turnRefusals } from "./optimistic-lock.ts";
import { type BankEntry, bankEntries } from "./tables.ts";

/** What an assignment makes of an entry, once its target has been read. */
type Target = (entry: BankEntry) => Outcome;

export function assignEntry({ db }: Context, id: string, to: AssignmentInput): Promise<BankEntry> {
  return retryIfOvertaken(async () => {
    const [turn, entry, target] = await Promise.all([nextTurn(db), loadEntry(db, id), loadTarget(db, to)]);
    if (entry.status !== "UNMATCHED" && entry.status !== "DISMISSED") throw dealtWith(entry);

    const outcome = target(entry);
    const changes = [takeTurn(turn), update(entry, stateAfter(outcome)), ...applyOutcomes([{ entry, outcome }])];
    return onlyRow(await db.commitAndRead(changes, selectEntry(id), turnRefusals));
  });
}

/** Takes an entry off the list without booking it. */
export function dismissEntry({ db }: Context, id: string, note: string): Promise<BankEntry> {
  return retryIfOvertaken(async () => {
    const [turn, entry] = await Promise.all([nextTurn(db), loadEntry(db, id)]);
    if (entry.status !== "UNMATCHED" && entry.status !== "DISMISSED") throw dealtWith(entry);
    const changes = [takeTurn(turn), update(entry, { status: "DISMISSED", note })];
    return onlyRow(await db.commitAndRead(changes, selectEntry(id), turnRefusals));
  });
}

async function loadEntry(db: Database, id: string): Promise<BankEntry> {
  const [entry] = await db.read(selectEntry(id));
  if (!entry) throw notFound("bank entry", "id");
  return entry;
}

async function loadTarget(db: Database, { customerId, paymentIds, directDebitId }: AssignmentInput): Promise<Target> {
  if ([customerId, paymentIds, directDebitId].filter((given) => given != null).length !== 1) {
    throw invalid("to", "must have exactly one of customerId, paymentIds and directDebitId.");
  }
  if (customerId != null) return toCustomer(db, asUuid(customerId));
  return paymentIds != null ? toPayments(db, paymentIds.map(asUuid)) : toDirectDebit(db, directDebitId ?? "");
}

async function toCustomer(db: Database, accountId: string): Promise<Target> {
  const isDue = and(eq(bankEntries.accountId, accountId), eq(bankEntries.status, "RETURN_DUE"));
  const [[account], due] = await Promise.all([
    db.read(orm.select({ id: accounts.id }).from(accounts).where(eq(accounts.id, accountId))),
    db.read(orm.select().from(bankEntries).where(isDue)),
  ]);
  if (!account) throw notFound("customer", "to.customerId");

  return (entry) => {
    const credited = entry.kind === "RETURN" && due.find((debit) => debit.amountCents === -entry.amountCents);
    if (credited) {
      const cause = `has been credited for the direct debit ${credited.id} of this amount. Give that as directDebitId.`;
      throw mismatch("to.customerId", cause);
    }
    if (Math.abs(entry.amountCents) > MAX_AMOUNT_CENTS) {
      throw mismatch("to.customerId", `cannot be booked more than ${formatEuros(MAX_AMOUNT_CENTS)} at once.`);
    }
    return { action: "book", accountId };
  };
}

async function toPayments(db: Database, ids: readonly string[]): Promise<Target> {
  const field = "to.paymentIds";
  const found = await db.read(orm.select().from(payments).where(anyOf(payments.id, ids)));
  const foundIds = new Set(found.map(({ id }) => id));
  const missing = ids.findIndex((id) => !foundIds.has(id));
  if (missing >= 0) throw notFound("payment", `${field}[${missing}]`);

  return (entry) => {
    const isDebit = entry.amountCents < 0;
    if (!isDebit && found.length > 1) throw invalid(field, "must be one payment, since the entry is a credit.");
    requireAmount(field, totalOf(found), Math.abs(entry.amountCents));
    const reported = found.find((payment) => (isDebit ? payment.debitEntryId : payment.returnEntryId));
    if (reported) throw mismatch(field, `another entry reports the ${isDebit ? "debit" : "return"} of ${reported.id}.`);
    return isDebit ? { action: "settle", payments: found } : { action: "return payment", payment: onlyRow(found) };
  };
}

async function toDirectDebit(db: Database, id: string): Promise<Target> {
  const field = "to.directDebitId";
  const [debit] = await db.read(selectEntry(id));
  if (debit?.kind !== "DIRECT_DEBIT") throw notFound("direct debit", field);

  return (entry) => {
    const { accountId, status } = debit;
    if (!accountId || status === "RETURNED") throw mismatch(field, `is ${status}, and must be BOOKED or RETURN_DUE.`);
    requireAmount(field, -debit.amountCents, entry.amountCents);
    return { action: "return direct debit", debit, accountId };
  };
}

function requireAmount(field: string, theirCents: number, entryCents: number): void {
  if (theirCents === entryCents) return;
  throw mismatch(field, `comes to ${formatEuros(theirCents)}, and the entry to ${formatEuros(entryCents)}.`);
}

function update({ id }: BankEntry, state: Partial<BankEntry>): Query {
  return orm.update(bankEntries).set(state).where(eq(bankEntries.id, id));
}

function mismatch(field: string, cause: string): Problem {
  return new Problem("bank-entry/mismatch", cause, { field });
}

function dealtWith({ status }: BankEntry): Problem {
  return new Problem("bank-entry/dealt-with", `the entry is ${status} already.`, { field: "id" });
}
