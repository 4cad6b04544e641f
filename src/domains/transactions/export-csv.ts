import { sql } from "drizzle-orm";
import type { AccountTransactionsCsvArgs } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { type Cell, toCsv, toCsvLine } from "../../platform/csv.ts";
import { limits } from "../../platform/limits.ts";
import { formatCents } from "../../platform/money.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { BareDate, dayOf, startOf, TIME_ZONE, toSupportedDate } from "../../platform/time.ts";
import { shownType } from "./conditions.ts";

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
  "Kaufdatum",
  "Storno zu",
  "Steuerdatum",
  "USt-Betrag",
  "Kontierung",
  "USt-Schlüssel",
  "Aufteilung",
];
// Each line takes at least this many bytes of the reply, besides its texts.
const FIXED_BYTES_PER_LINE = 110;
const MAX_LINES = Math.ceil(limits.responseBytes / FIXED_BYTES_PER_LINE);

type Text = string | null;
type Item = [amountCents: number, vatCents: number, countsOn: string, category: Text, code: Text, vatCode: Text];
type Line = [
  days: [booked: string, valued: string, purchased: Text],
  beforeCategory: Text[],
  afterCategory: Text[],
  reversedId: Text,
  items: Item[],
];

const asDay = (column: string) => sql`to_char(${sql.raw(column)} at time zone ${TIME_ZONE}, 'DD.MM.YYYY')`;

export async function exportCsv(
  { db, customerId }: CustomerContext,
  { from, to, rowPerSplit }: Partial<AccountTransactionsCsvArgs>,
): Promise<string> {
  const until = to instanceof BareDate ? endOfDay(to) : to;
  if (from && until && from > until) throw invalid("to", "must not be before from.");

  // Postgres adds up the sizes, so that an export which is too large never reaches the Worker's memory.
  const lines = sql`
    with chosen as (
      select sequence, booking_date, split_id, json_build_array(
        array[${asDay("booking_date")}, ${asDay("valuta_date")}, ${asDay("purchased_at")}],
        array[name, iban, purpose, ${shownType}], array[personal_note, e2e_id, mandate_number, id::text], reverses_id, items
      ) as line
      from transactions
      cross join lateral (
        select min(split_id) as split_id, array_agg(json_build_array(
          item.amount_cents,
          vat_in(item.amount_cents, item.category, case when item.category = 'VAT' then (rates_in(account_id, year_in_berlin(counts_at))).vat_rate end),
          ${asDay("counts_at")}, item.category, item.category_code, item.vat_category_code
        ) order by split_id) as items
        from items_of(transactions) as item
        group by case when ${rowPerSplit === true} then split_id end
      ) as grouped
      where account_id = ${customerId} and booking_date between ${from?.toISOString() ?? "-infinity"} and ${until?.toISOString() ?? "infinity"}
      order by booking_date desc, sequence desc
      limit ${MAX_LINES}
    )
    select line from chosen
    where case when (select sum(octet_length(line::text)) from chosen) > ${limits.responseBytes} then refuse('export_too_large') else true end
    order by booking_date desc, sequence desc, split_id`;
  const rows = await db.read(orm.select({ line: sql<Line>`line` }).from(sql`(${lines}) as lines`), {
    export_too_large: tooLarge,
  });
  return toCsv([HEADINGS]) + rows.map(({ line }) => toCsvLine(toCells(line))).join("");
}

function toCells([[booked, valued, purchased], beforeCategory, afterCategory, reversedId, items]: Line): Cell[] {
  const sum = (place: 0 | 1): Cell => ({ plain: euros(items.reduce((total, item) => total + item[place], 0)) });
  const distinct = (place: 2 | 3 | 4 | 5): string => [...new Set(items.flatMap((item) => item[place] ?? []))].join("+");
  return [
    { plain: booked },
    { plain: valued },
    sum(0),
    { plain: "EUR" },
    ...beforeCategory,
    distinct(3) || null,
    ...afterCategory,
    { plain: purchased ?? "" },
    reversedId,
    { plain: distinct(2) },
    sum(1),
    distinct(4) || null,
    distinct(5) || null,
    items.length > 1 ? items.map(describe).join(" | ") : null,
  ];
}

function describe([amountCents, vatCents, countsOn, category, ...codes]: Item): string {
  const details = [`USt ${euros(vatCents)}`, countsOn, ...codes.filter(Boolean)];
  return `${category} ${euros(amountCents)} (${details.join(", ")})`;
}

function euros(amountCents: number): string {
  return formatCents(amountCents, ",");
}

function endOfDay(day: Date): Date {
  return toSupportedDate(startOf(dayOf(day).add({ days: 1 })).getTime() - 1) ?? day;
}

function tooLarge(): Problem {
  const message = `The export is over the response limit of ${limits.responseBytes / 1024 / 1024} MB. Narrow it with from and to.`;
  return new Problem("limit/response-size", message);
}
