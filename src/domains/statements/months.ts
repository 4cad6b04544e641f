import { eq, sql } from "drizzle-orm";
import type { Temporal } from "temporal-polyfill";
import { bankingNow } from "../../core/ledger/accounts.ts";
import { accounts, transactions } from "../../core/ledger/tables.ts";
import type { AvailableStatements } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { onlyRow, orm } from "../../platform/query.ts";
import { dayOf } from "../../platform/time.ts";
import { customers, fullName } from "../customers/tables.ts";

export interface Holder {
  readonly name: string;
  readonly iban: string;
  /** On the banking clock. */
  readonly now: Date;
  /** The days from the account's opening until today, widened to take in every booking. */
  readonly since: Temporal.PlainDate;
  readonly until: Temporal.PlainDate;
}

const toDay = (text: string): Temporal.PlainDate => dayOf(new Date(text));

export function loadHolder({ db, customerId }: CustomerContext): Promise<Holder> {
  const theirs = sql`from ${transactions} where ${transactions.accountId} = ${customerId}`;
  const holder = orm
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
  return db.shared(`statement holder ${customerId}`, () => db.read(holder).then(onlyRow));
}

export async function listMonths(ctx: CustomerContext): Promise<AvailableStatements[]> {
  const { since, until } = await loadHolder(ctx);
  return range(since.year, until.year).map((year) => ({
    year,
    months: range(year === since.year ? since.month : 1, year === until.year ? until.month : 12),
  }));
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
