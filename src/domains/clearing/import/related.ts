import { type SQL, sql } from "drizzle-orm";
import type { Header } from "../camt/read-header.ts";
import type { ReportedBankStatement } from "../camt/read-statements.ts";
import { totalOf } from "../files/pain-001.ts";
import { NO_ORIGINAL } from "../outcomes.ts";
import { bankEntries, bankStatements } from "../tables.ts";

const IS_WAITING_BATCH = sql`status = 'UNMATCHED' and kind = 'DEBIT' and batch_id is not null`;

export const WAITING_BATCH_IDS = sql`select batch_id from ${bankEntries} where ${IS_WAITING_BATCH}`;

/** Selects the ids of the stored entries that the statements may repeat, or that may wait for them. */
export function selectRelatedEntryIds(statements: readonly ReportedBankStatement[]): SQL {
  const entries = statements.flatMap((statement) => statement.entries);
  const amounts = new Map<string, Set<number>>();
  const add = (day: string, cents: number): unknown => amounts.set(day, (amounts.get(day) ?? new Set()).add(cents));
  for (const { day, amountCents, sumCents } of entries) {
    add(day, amountCents);
    if (sumCents !== null) add(day, sumCents);
  }
  for (const { header, entries: notified } of statements) {
    if (header.kind === "NOTIFICATION")
      for (const [day, some] of Map.groupBy(notified, (entry) => entry.day)) add(day, totalOf(some));
  }
  const wanted = JSON.stringify([...amounts].map(([day, cents]) => ({ day, amounts: [...cents] })));
  const notifications = entries.flatMap(({ isCollective, notificationId, day }) =>
    isCollective && notificationId ? { notificationId, day } : [],
  );

  return sql`
    with wanted as (
      select day, unnest(amounts) as cents from jsonb_to_recordset(${wanted}) as given (day date, amounts bigint[])
    ), alike as (
      select id, status from wanted join ${bankEntries} as entry on entry.day = wanted.day and amount_cents = cents
    )
    select id from alike
    union select entry.id from alike join ${bankEntries} as entry on parent_id = alike.id where alike.status = 'DIVIDED'
    union select id from wanted join ${bankEntries} as entry on entry.day = wanted.day and sum_cents = cents
    union select id from jsonb_to_recordset(${JSON.stringify(notifications)}) as given ("notificationId" text, day date)
      join ${bankEntries} as entry on notification_id = "notificationId" and entry.day = given.day
    union select id from ${bankEntries} where ${IS_WAITING_BATCH}
    union select id from ${bankEntries}
      where status = 'UNMATCHED' and note = any (${sql.param(NO_ORIGINAL)}) and -amount_cents in (select cents from wanted)`;
}

/** Selects the ids of each account's stored statements from the day before the given ones to the day after. */
export function selectNearbyStatementIds(headers: readonly Header[]): SQL {
  const spans = [...Map.groupBy(headers, ({ account, kind }) => `${kind} ${account}`).values()].map((series) => {
    const days = series.flatMap(({ firstDay, lastDay }) => [firstDay, lastDay]).sort();
    return [series[0]?.account, series[0]?.kind, days[0], days.at(-1)];
  });
  const inSeries = sql`from ${bankStatements} where account = span ->> 0 and kind = span ->> 1`;
  const [first, last] = [sql`(span ->> 2)::date`, sql`(span ->> 3)::date`];
  // Only statements have gaps, so reports and notifications need no neighbors.
  const neighbors = sql`${inSeries} and kind = 'STATEMENT'`;

  return sql`
    select nearby.id from jsonb_array_elements(${JSON.stringify(spans)}) as span, lateral (
      select id ${inSeries} and last_day
        between coalesce((select max(last_day) ${neighbors} and last_day < ${first}), ${first})
        and coalesce((select min(last_day) ${neighbors} and last_day > ${last}), ${last})
    ) as nearby`;
}
