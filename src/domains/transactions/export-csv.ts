import { sql } from "drizzle-orm";
import type { AccountTransactionsCsvArgs } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { toCsv, toCsvLine } from "../../platform/csv.ts";
import { limits } from "../../platform/limits.ts";
import { formatCents } from "../../platform/money.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { dayOf, startOf, TIME_ZONE, toSupportedDate } from "../../platform/time.ts";

const HEADINGS = [
  "Buchungsdatum",
  "Wertstellung",
  "Betrag",
  "Währung",
  "Name",
  "IBAN",
  "Verwendungszweck",
  "Typ",
  "Kategorie",
  "Notiz",
  "End-to-End-Referenz",
  "Mandatsreferenz",
  "ID",
];
// Each line takes at least this many bytes of the reply, besides its texts.
const FIXED_BYTES_PER_LINE = 90;
const MAX_LINES = Math.ceil(limits.responseBytes / FIXED_BYTES_PER_LINE);

type Line = [booked: string, valued: string, amountCents: number, ...texts: (string | null)[]];

export async function exportCsv(
  { db, customerId }: CustomerContext,
  { from, to }: Partial<AccountTransactionsCsvArgs>,
): Promise<string> {
  const until = to && endOf(to);
  if (from && until && from > until) throw invalid("to", "must not be before from.");

  // Postgres adds up the sizes, so that an export which is too large never reaches the Worker's memory.
  const lines = sql`
    with chosen as (
      select sequence, booking_date, json_build_array(
        to_char(booking_date at time zone ${TIME_ZONE}, 'DD.MM.YYYY'), to_char(valuta_date at time zone ${TIME_ZONE}, 'DD.MM.YYYY'),
        amount_cents, name, iban, purpose, type, category, personal_note, e2e_id, mandate_number, id
      ) as line
      from transactions
      where account_id = ${customerId} and booking_date between ${from?.toISOString() ?? "-infinity"} and ${until?.toISOString() ?? "infinity"}
      order by booking_date desc, sequence desc
      limit ${MAX_LINES}
    )
    select line from chosen
    where case when (select sum(octet_length(line::text)) from chosen) > ${limits.responseBytes} then refuse('export_too_large') else true end
    order by booking_date desc, sequence desc`;
  const rows = await db.read(orm.select({ line: sql<Line>`line` }).from(sql`(${lines}) as lines`), {
    export_too_large: tooLarge,
  });

  const body = rows.map(({ line: [booked, valued, amountCents, ...texts] }) =>
    toCsvLine([
      { plain: booked },
      { plain: valued },
      { plain: formatCents(amountCents, ",") },
      { plain: "EUR" },
      ...texts,
    ]),
  );
  return toCsv([HEADINGS]) + body.join("");
}

/**
 * Returns the end of the range. A date without a time arrives as that day's first moment, and is taken to mean the
 * whole day.
 */
function endOf(to: Date): Date {
  const day = dayOf(to);
  if (to.getTime() !== startOf(day).getTime()) return to;
  return toSupportedDate(startOf(day.add({ days: 1 })).getTime() - 1) ?? to;
}

function tooLarge(): Problem {
  const message = `The export is over the response limit of ${limits.responseBytes / 1024 / 1024} MB. Narrow it with from and to.`;
  return new Problem("limit/response-size", message);
}
