import { parseIban } from "../../../core/sepa/iban.ts";
import { dayOf, parseDateTime } from "../../../platform/time.ts";
import { badEntry } from "./problems.ts";
import { find, type XmlElement } from "./read-xml.ts";

// This matches all white space, and the characters that `hasControlCharacters` refuses in API input.
const GAPS = /[\s\p{Cc}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu;
const PLACEHOLDER = /^(NOT ?PROVIDED|NONREF|N\/?A|0+|-+)$/i;
const DECIMAL = /^\+?(?=\.?\d)(?<euros>\d*)(\.(?<fraction>\d*))?$/;
// This limit keeps a sum of cents exact in a JavaScript number.
const MAX_EURO_DIGITS = 11;
const LONGEST_COPIED_SLICE = 12;

/** Turns a bank's text into one trimmed line without control characters. It returns null if nothing is left. */
export function toLine(text: string, maxLength: number): string | null {
  const line = text.replace(GAPS, " ").trim().normalize("NFC").slice(0, maxLength).toWellFormed().trimEnd();
  // V8 keeps a longer text as a view of the file's chunk. Without this copy, the whole file would stay in memory.
  return line.length > LONGEST_COPIED_SLICE ? JSON.parse(JSON.stringify(line)) : line || null;
}

export function textAt(parent: XmlElement | undefined, path: string, maxLength: number = 140): string | null {
  const element = find(parent, path);
  return element ? toLine(element.text, maxLength) : null;
}

/** Reads a reference. It returns null if the reference is missing or is a placeholder such as `NONREF`. */
export function referenceAt(parent: XmlElement | undefined, path: string): string | null {
  const reference = textAt(parent, path, 70);
  return reference === null || PLACEHOLDER.test(reference) ? null : reference;
}

export function accountAt(parent: XmlElement | undefined, path: string): string | null {
  const id = textAt(parent, `${path}/Id/IBAN`, 70) ?? textAt(parent, `${path}/Id/Othr/Id`, 70);
  return id && (parseIban(id) ?? id);
}

/** Parses a decimal into whole cents. For an invalid decimal it returns a text that says what is wrong. */
export function parseCents(decimal: string): number | string {
  const digits = DECIMAL.exec(decimal)?.groups;
  if (!digits) return "is not a number such as 1234.56";
  const { euros = "", fraction = "" } = digits;
  if (/[1-9]/.test(fraction.slice(2))) return "has a fraction of a cent";
  if (euros.replace(/^0+/, "").length > MAX_EURO_DIGITS) return "is too large";
  return Number(euros + fraction.slice(0, 2).padEnd(2, "0"));
}

export function isInEuros(amount: XmlElement): boolean {
  return amount.attributes.Ccy?.trim().toUpperCase() === "EUR";
}

/** Returns the currency of an amount that names one other than the euro. */
export function foreignCurrencyOf(amount: XmlElement | undefined): string | null {
  return amount && !isInEuros(amount) ? toLine(amount.attributes.Ccy ?? "", 10) : null;
}

export function euroCents(amount: XmlElement | undefined, place: string): number {
  if (!amount) throw badEntry(place, "has no amount (Amt)");
  const shown = toLine(amount.text, 30) ?? "";
  if (!isInEuros(amount)) {
    const currency = foreignCurrencyOf(amount) ?? "no currency";
    throw badEntry(place, `the amount ${shown} is in ${currency}, and accounts are kept in EUR`);
  }
  const cents = parseCents(amount.text.trim());
  if (typeof cents === "string") throw badEntry(place, `the amount "${shown}" ${cents}`);
  return cents;
}

export function signOf(parent: XmlElement | undefined): 1 | -1 | undefined {
  const indicator = textAt(parent, "CdtDbtInd")?.toUpperCase();
  if (indicator === "CRDT") return 1;
  return indicator === "DBIT" ? -1 : undefined;
}

export interface Moment {
  readonly at: Date;
  /** This is the day in Berlin. */
  readonly day: string;
}

export type DateReader = (entry: XmlElement, name: string, place: string) => Moment | undefined;

/** Creates a reader for dates given as `Dt` or `DtTm`. It caches them, because time zone conversion is slow. */
export function createDateReader(): DateReader {
  const seen = new Map<string, Moment>();
  return (entry, name, place) => {
    // XML Schema allows an offset on a date. It does not change the day, so it is dropped.
    const date = textAt(entry, `${name}/Dt`, 40)?.replace(/(?<=^\d{4}-\d\d-\d\d)(Z|[+-]\d\d:\d\d)$/, "");
    const text = date ?? textAt(entry, `${name}/DtTm`, 40);
    if (!text) return undefined;
    if (!seen.has(text)) {
      const at = parseDateTime(text);
      if (!at) throw badEntry(place, `${name} "${text}" is not a date that exists, written as 2028-02-29`);
      seen.set(text, { at, day: dayOf(at).toString() });
    }
    return seen.get(text);
  };
}
