import { and, eq, gte, lte, sql } from "drizzle-orm";
import { Temporal } from "temporal-polyfill";
import { type Transaction, transactions } from "../../core/ledger/tables.ts";
import type { AccountStatementArgs } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { onlyRow, orm } from "../../platform/query.ts";
import { dayOf, startOf } from "../../platform/time.ts";
import { type Holder, loadHolder } from "./months.ts";

/** A transaction with its days in Berlin, as `2028-02-29`. */
export interface StatementLine extends Transaction {
  readonly bookingDay: string;
  readonly valutaDay: string;
}

export interface PeriodStatement {
  readonly holder: Holder;
  readonly bic: string;
  readonly firstDay: string;
  readonly lastDay: string;
  readonly openingBalance: number;
  readonly closingBalance: number;
  readonly transactionCount: number;
  /** Oldest first. Empty unless they were asked for, and incomplete beyond the limit of a file. */
  readonly lines: readonly StatementLine[];
}

const HOUR_MS = 3_600_000;
const { compare } = Temporal.PlainDate;

/** Balances and lines come from one snapshot, so they agree. */
export async function loadStatement(
  ctx: CustomerContext,
  args: AccountStatementArgs,
  withLines: boolean,
): Promise<PeriodStatement> {
  const { first, last } = periodOf(args);
  const { amountCents, bookingDate } = transactions;
  const end = new Date(startOf(last.add({ days: 1 })).getTime() - 1);
  const untilEnd = and(eq(transactions.accountId, ctx.customerId), lte(bookingDate, end));
  const sinceStart = gte(bookingDate, startOf(first));

  const totals = orm
    .select({
      openingBalance: sql`coalesce(sum(${amountCents}) filter (where not ${sinceStart}), 0)`.mapWith(Number),
      closingBalance: sql`coalesce(sum(${amountCents}), 0)`.mapWith(Number),
      transactionCount: sql`count(*) filter (where ${sinceStart})`.mapWith(Number),
    })
    .from(transactions)
    .where(untilEnd);
  const inPeriod = orm
    .select()
    .from(transactions)
    .where(and(untilEnd, sinceStart))
    .orderBy(bookingDate, transactions.sequence)
    .limit(limits.statementTransactions);
  const [holder, sums, rows] = await Promise.all([
    loadHolder(ctx),
    ctx.db.read(totals),
    withLines ? ctx.db.read(inPeriod) : [],
  ]);

  if (compare(first, holder.until) > 0 || compare(first, holder.since.with({ day: 1 })) < 0) {
    const message = `There is no statement from ${first}. The viewer's availableStatements lists the months.`;
    throw new Problem("statement/not-found", message);
  }
  return {
    holder,
    bic: ctx.config.bic,
    firstDay: first.toString(),
    lastDay: (compare(last, holder.until) > 0 ? holder.until : last).toString(),
    ...onlyRow(sums),
    lines: withDays(rows),
  };
}

function periodOf({
  year,
  month,
  firstDay,
  lastDay,
}: AccountStatementArgs): Record<"first" | "last", Temporal.PlainDate> {
  const start = new Temporal.PlainDate(year, month, 1);
  const day = (field: string, number: number): Temporal.PlainDate => {
    if (number > start.daysInMonth) throw invalid(field, `is beyond the ${start.daysInMonth} days of that month.`);
    return start.with({ day: number });
  };
  const [first, last] = [day("firstDay", firstDay ?? 1), day("lastDay", lastDay ?? start.daysInMonth)];
  if (last.day < first.day) throw invalid("lastDay", "must not be before firstDay.");
  return { first, last };
}

function withDays(rows: readonly Transaction[]): StatementLine[] {
  // Time zones are slow, and Berlin's days begin on the hour.
  const days = new Map<number, string>();
  const day = (moment: Date): string => {
    const hour = Math.floor(moment.getTime() / HOUR_MS);
    const found = days.get(hour) ?? dayOf(moment).toString();
    days.set(hour, found);
    return found;
  };
  return rows.map((row) => ({ ...row, bookingDay: day(row.bookingDate), valutaDay: day(row.valutaDate) }));
}
