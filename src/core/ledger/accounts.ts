import { type AnyColumn, and, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import type { CustomerContext } from "../../platform/context.ts";
import { notFound } from "../../platform/problem.ts";
import { orm, type Placeholders, prepared } from "../../platform/query.ts";
import { type Account, accounts } from "./tables.ts";

export interface AccountState extends Account {
  readonly availableCents: number;
  /** The time on the banking clock. */
  readonly now: Date;
}

/** The banking clock of the `accounts` row in a query. */
export const bankingNow = sql`banking_now(${accounts.clockOffsetMs})`.mapWith((text: string) => new Date(text));

export const selectAccount = prepared((placeholder: Placeholders<{ id: string }>) =>
  orm
    .select({
      ...getTableColumns(accounts),
      availableCents: sql`${accounts.balanceCents} - ${accounts.reservedCents}`.mapWith(Number),
      now: bankingNow,
    })
    .from(accounts)
    .where(eq(accounts.id, placeholder.id)),
);

export function loadAccount({ db, customerId }: CustomerContext): Promise<AccountState> {
  return db.shared(`account ${customerId}`, async () => {
    const [account] = await db.read(selectAccount({ id: customerId }));
    if (!account) throw notFound("customer", "customerId");
    return account;
  });
}

/** Whether a moment has come on the banking clock of the `accounts` row in a query, for everyone or for one customer. */
export function isDue(moment: AnyColumn, customerId: string | undefined): SQL | undefined {
  // The bound from the fastest clock of all is one that an index on the moment can use.
  const fastestClock = sql`banking_now((select coalesce(max(clock_offset_ms), 0) from accounts where clock_offset_ms > 0))`;
  return and(
    sql`${moment} <= ${bankingNow}`,
    customerId ? eq(accounts.id, customerId) : sql`${moment} <= ${fastestClock}`,
  );
}
