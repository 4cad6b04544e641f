import { and, eq } from "drizzle-orm";
import { declareBankName } from "../../core/ledger/bank-name.ts";
import { accounts } from "../../core/ledger/tables.ts";
import type { AssignmentInput } from "../../generated/admin.ts";
import { anyOf } from "../../platform/any-of.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { formatEuros, MAX_AMOUNT_CENTS } from "../../platform/money.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { type Payment, payments } from "../transfers/payments/tables.ts";
import { applyOutcomes, type Outcome, stateAfter } from "./apply-outcomes.ts";
import { selectEntry } from "./entries.ts";
import { totalOf } from "./files/pain-001.ts";
import { claimVersion, conflictRefusals, retryOnConflict, selectNextVersion } from "./optimistic-lock.ts";
import { type BankEntry, bankEntries } from "./tables.ts";

/** Checks that an entry fits what it is assigned to, and returns the outcome. */
type Target = (entry: BankEntry) => Outcome;

/** Books an unmatched or dismissed entry as the operator says. */
export async function assignEntry(ctx: Context, id: string, to: AssignmentInput): Promise<BankEntry> {
  const { db } = ctx;
  if ([to.customerId, to.paymentIds, to.directDebitId].filter((given) => given != null).length !== 1) {
    throw invalid("to", "must have exactly one of customerId, paymentIds and directDebitId.");
  }
  const accountId = to.customerId == null ? undefined : asUuid(to.customerId);
  const paymentIds = to.paymentIds?.map(asUuid);
  const isReturnDue = and(anyOf(bankEntries.accountId, [accountId]), eq(bankEntries.status, "RETURN_DUE"));

  return retryOnConflict(async () => {
    // The queries for the two targets that were not given match no row.
    const [lock, [entry], [account], returnsDue, foundPayments, [debit]] = await db.readAll([
      selectNextVersion(),
      selectEntry(id),
      orm
        .select({ id: accounts.id })
        .from(accounts)
        .where(anyOf(accounts.id, [accountId])),
      orm.select().from(bankEntries).where(isReturnDue),
      orm
        .select()
        .from(payments)
        .where(anyOf(payments.id, paymentIds ?? [])),
      selectEntry(to.directDebitId ?? ""),
    ]);
    if (!entry) throw notFound("bank entry", "id");

    let target: Target;
    if (accountId) target = toCustomer(account?.id, returnsDue);
    else if (paymentIds) target = toPayments(paymentIds, foundPayments);
    else target = toDirectDebit(debit);
    requireOpen(entry);

    const outcome = target(entry);
    const changes = [
      claimVersion(onlyRow(lock).version),
      update(entry, stateAfter(outcome)),
      declareBankName(ctx),
      ...applyOutcomes([{ entry, outcome }]),
    ];
    return onlyRow(await db.commitAndRead(changes, selectEntry(id), conflictRefusals));
  });
}

/** Takes an entry off the list of unmatched entries, and books nothing. */
export function dismissEntry({ db }: Context, id: string, note: string): Promise<BankEntry> {
  return retryOnConflict(async () => {
    const [lock, [entry]] = await db.readAll([selectNextVersion(), selectEntry(id)]);
    if (!entry) throw notFound("bank entry", "id");
    requireOpen(entry);
    const changes = [claimVersion(onlyRow(lock).version), update(entry, { status: "DISMISSED", note })];
    return onlyRow(await db.commitAndRead(changes, selectEntry(id), conflictRefusals));
  });
}

function toCustomer(accountId: string | undefined, returnsDue: readonly BankEntry[]): Target {
  if (!accountId) throw notFound("customer", "to.customerId");

  return (entry) => {
    const credited = entry.kind === "RETURN" && returnsDue.find((debit) => debit.amountCents === -entry.amountCents);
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

function toPayments(ids: readonly string[], found: readonly Payment[]): Target {
  const field = "to.paymentIds";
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

function toDirectDebit(debit: BankEntry | undefined): Target {
  const field = "to.directDebitId";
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

function requireOpen({ status }: BankEntry): void {
  if (status === "UNMATCHED" || status === "DISMISSED") return;
  throw new Problem("bank-entry/dealt-with", `the entry is ${status} already.`, { field: "id" });
}
