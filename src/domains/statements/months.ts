import { eq, sql } from "drizzle-orm";
import type { Temporal } from "temporal-polyfill";
import { bankingNow } from "../../core/ledger/accounts.ts";
import { accounts, transactions } from "../../core/ledger/tables.ts";
import type { AvailableStatements } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { dayOf } from "../../platform/time.ts";
import { customers, fullName } from "../customers/tables.ts";

export interface Holder {
  readonly name: string;
  readonly iban: string;
  /** This is the time on the customer's banking clock. */
  readonly now: Date;
  /**
   * Account statements exist from `since` to `until`: from the account's opening to today, or further if a booking is
   * dated outside those days.
   */
  readonly since: Temporal.PlainDate;
  readonly until: Temporal.PlainDate;
}

const toDay = (text: string): Temporal.PlainDate => dayOf(new Date(text));

export function selectHolder(customerId: string): Query<Holder[]> {
  const theirs = sql`from ${transactions} where ${transactions.accountId} = ${customerId}`;
  return orm
    .select({
      name: fullName,
      iban: accounts.iban,
      now: bankingNow,
      since: sql`to_json(least(${customers.createdAt}, (select min(booking_date) ${theirs}))) #>> '{}'`.mapWith(toDay),
      until: sql`to_json(greatest(${bankingNow}, (select max(booking_date) ${theirs}))) #>> '{}'`.mapWith(toDay),
    })
    .from(accounts)
    .innerJoin(customers, eq(customers.id, accounts.id))
    .where(eq(accounts.id, customerId));
}

export async function listMonths({ db, customerId }: CustomerContext): Promise<AvailableStatements[]> {
  const { since, until } = onlyRow(await db.read(selectHolder(customerId)));
  return range(since.year, until.year).map((year) => ({
    year,
    months: range(year === since.year ? since.month : 1, year === until.year ? until.month : 12),
  }));
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
