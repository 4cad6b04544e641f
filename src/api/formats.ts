import { isInSepa, parseIban } from "../core/sepa/iban.ts";
import type { InputFormat } from "../generated/public.ts";
import { invalid } from "../platform/problem.ts";
import { hasControlCharacters, isBlank } from "../platform/text.ts";

/** Checks a value, and returns it in the form in which it is stored. */
type Format = (text: string, field: string) => string;

function line(text: string, field: string): string {
  if (hasControlCharacters(text)) throw invalid(field, "must not hold control characters or line breaks.");
  return text.normalize("NFC");
}

function iban(text: string, field: string): string {
  const parsed = parseIban(text);
  if (!parsed) throw invalid(field, "is not a valid IBAN. Check it for a typing mistake.");
  return parsed;
}

function matching(pattern: RegExp, rule: string, text: string, field: string): string {
  if (!pattern.test(text)) throw invalid(field, rule);
  return text;
}

export const textFormats: Readonly<Record<Exclude<InputFormat, "WHOLE">, Format>> = {
  LINE: line,
  NAME: (text, field) => {
    if (isBlank(text)) throw invalid(field, "must not be blank.");
    return line(text, field);
  },
  PARAGRAPHS: (text, field) => {
    if (hasControlCharacters(text.replace(/[\t\r\n]/g, ""))) throw invalid(field, "must not hold control characters.");
    return text.normalize("NFC");
  },
  SEPA_TEXT: (text, field) =>
    matching(/^[a-zA-Z0-9/\-?:().,'+ ]*$/, "may hold only a-z A-Z 0-9 / - ? : ( ) . , ' + and space.", text, field),
  IBAN: iban,
  SEPA_IBAN: (text, field) => {
    const parsed = iban(text, field);
    if (!isInSepa(parsed)) throw invalid(field, `is an IBAN in ${parsed.slice(0, 2)}, which is not a SEPA country.`);
    return parsed;
  },
  EMAIL: (text, field) =>
    matching(/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/, "is not an email address.", line(text, field).trim(), field),
  PHONE: (text, field) =>
    matching(
      /^\+[1-9]\d{6,14}$/,
      "must be an international number, such as +49 151 23456789.",
      text.replace(/\(0\)|[\s()/-]/g, ""),
      field,
    ),
  URL: (text, field) => {
    if (URL.parse(line(text, field))?.protocol !== "https:") throw invalid(field, "must be an https URL.");
    return text;
  },
  CURRENCY: (text, field) => matching(/^[A-Z]{3}$/, "must be a currency code, such as USD.", text, field),
};
