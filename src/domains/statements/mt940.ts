import { toSepaText } from "../../core/sepa/text.ts";
import { formatCents } from "../../platform/money.ts";
import { bookingCodeOf } from "./booking-codes.ts";
import type { AccountStatement, AccountStatementLine } from "./load-statement.ts";

const LINE_LENGTH = 65;
const DETAIL_LINES = 6;
const PURPOSE_SUBFIELDS = 10;
const FULL_LINE = new RegExp(String.raw`.{1,${LINE_LENGTH}}(?:$|(?=\?)|(?<![ ?]|\?\d)(?![ :-]))`, "g");

export function writeMt940({
  holder,
  firstDay,
  lastDay,
  openingBalance,
  closingBalance,
  lines,
}: AccountStatement): string {
  return [
    `:20:KONTOR${swiftDate(firstDay)}`,
    `:25:${holder.iban}`,
    `:28C:${swiftDate(firstDay).slice(0, 4)}/${Number(firstDay.slice(-2))}`,
    `:60F:${balance(openingBalance, firstDay)}`,
    ...lines.flatMap((line) => [statementLine(line), ...details(line)]),
    `:62F:${balance(closingBalance, lastDay)}`,
    "-",
    "",
  ].join("\r\n");
}

const swiftDate = (day: string): string => day.replaceAll("-", "").slice(2);
const mark = (amountCents: number): string => (amountCents < 0 ? "D" : "C");
const amount = (amountCents: number): string => formatCents(Math.abs(amountCents), ",");

function balance(amountCents: number, day: string): string {
  return `${mark(amountCents)}${swiftDate(day)}EUR${amount(amountCents)}`;
}

function statementLine(line: AccountStatementLine): string {
  const { valutaDay, bookingDay, amountCents, sequence } = line;
  const days = swiftDate(valutaDay) + swiftDate(bookingDay).slice(2);
  return `:61:${days}${mark(amountCents)}${amount(amountCents)}${bookingCodeOf(line).swift}NONREF//${sequence}`;
}

/**
 * Writes field 86. If it is too long, the ultimate party is left out, and then the creditor's id. After that the
 * purpose takes its short spelling, and at last loses its end.
 */
function details(line: AccountStatementLine): string[] {
  const { business, text, family } = bookingCodeOf(line);
  const references = [...subfields("EREF+", line.e2eId, 2), ...subfields("MREF+", line.mandateNumber, 2)];
  const party = [
    ...(line.iban ? [`?31${line.iban}`] : []),
    ...subfields("", line.name, 2).map((part, index) => `?3${2 + index}${part}`),
  ];
  const layOut = (...purpose: string[]): string[] | undefined => {
    const numbered = [...references, ...purpose].map((part, index) => `?2${index}${part}`);
    if (numbered.length > PURPOSE_SUBFIELDS) return undefined;
    const parts = [`:86:${business}?00${text}`, ...numbered, ...party];
    return [wrap(parts), wrapTightly(parts)].find((lines) => lines.length <= DETAIL_LINES);
  };

  const reference = line.structuredReference ?? "";
  const purpose = line.purpose?.includes(reference) ? line.purpose : `${reference} ${line.purpose ?? ""}`;
  const whole = subfields("SVWZ+", purpose, PURPOSE_SUBFIELDS);
  const creditor = subfields("CRED+", line.creditorId, 2);
  // ABWA stands behind the party that gave the order, and ABWE behind the other one.
  const ultimate = subfields(family === "ICDT" ? "ABWE+" : "ABWA+", line.ultimateParty, 3);

  let lines = layOut(...creditor, ...whole, ...ultimate) ?? layOut(...creditor, ...whole);
  for (let room = PURPOSE_SUBFIELDS; !lines; room -= 1) lines = layOut(...subfields("SVWZ+", purpose, room));
  return lines;
}

/** Splits a text into subfields. It replaces question marks, because each would start a new subfield. */
function subfields(keyword: string, text: string | null, count: number): string[] {
  const plain = toSepaText(text ?? "", count * 27 - keyword.length).replaceAll("?", ".");
  return plain ? ((keyword + plain).match(/.{1,27}/g) ?? []) : [];
}

/**
 * Breaks lines only between subfields, so that a user's text can never start a line and be read as a tag or as the end
 * of the account statement.
 */
function wrap(parts: readonly string[]): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + part.length <= LINE_LENGTH) lines[lines.length - 1] = last + part;
    else lines.push(part);
  }
  return lines;
}

/**
 * Also breaks lines within a subfield, to fill them. It never breaks within a subfield's number, beside a space, or
 * before the colon of a tag or the hyphen that ends the account statement.
 */
function wrapTightly(parts: readonly string[]): string[] {
  return parts.join("").match(FULL_LINE) ?? [];
}
