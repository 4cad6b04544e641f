import { formatCents, formatEuros } from "../../platform/money.ts";
import { dayOf } from "../../platform/time.ts";

/** Holds a message, or a part of one, in each language. Put a user's text in it only through `named` or `quoted`. */
export interface MessageText {
  readonly de: string;
  readonly en: string;
}

// Each of these has a plain form in the GSM 03.38 alphabet. One character outside it halves the length of an SMS.
const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/[\p{White_Space}\p{Cc}\u2800]/gu, " "],
  // The two joiners stay, because some scripts spell with them.
  [/(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu, ""],
  [/[‘’‚‛‹›`´′ʹʼ＇❛❜]/g, "'"],
  [/(?!')[\p{Quotation_Mark}″‴‶ʺ˝ˮ〃״❝❞]/gu, '"'],
  [/\p{Dash}/gu, "-"],
  [/…/g, "..."],
  [/ {2,}/g, " "],
];
const SHORT_NAME = /^[\p{L}\p{M}\d&'-]+( [\p{L}\p{M}\d&'-]+){0,3}$/u;
const LONG_NUMBER = /\d{6}/;

/** Writes an amount, such as `1.234,50 EUR` and `EUR 1234.50`. */
export function euros(amountCents: number): MessageText {
  return { de: `${formatCents(amountCents, ",").replace(/\B(?=(\d{3})+,)/g, ".")} EUR`, en: formatEuros(amountCents) };
}

/** Writes the day in Berlin on which a moment falls, such as `31.01.2027` and `2027-01-31`. */
export function day(moment: Date): MessageText {
  const en = dayOf(moment).toString();
  return { de: en.split("-").reverse().join("."), en };
}

/** Puts a user's text on one line, and in quotes that it cannot close. */
export function quoted(text: string): string {
  const inner = toPlainForm(text).replace(/["']+/g, "'");
  return `"${inner}"`;
}

/** Writes a name that a user gave. A few plain words stand bare, and anything that could pass for our text is quoted. */
export function named(name: string): string {
  const plain = toPlainForm(name);
  return SHORT_NAME.test(plain) && !LONG_NUMBER.test(plain) && !plain.includes("''") ? plain : quoted(name);
}

/** Returns a stored message as the customer reads it. A message that release 0.1.0 has stored is already complete. */
export function finalBody(bankName: string, { body, needsBankName }: { body: string; needsBankName: boolean }): string {
  return needsBankName ? toPlainForm(`${bankName}: ${body}`) : body;
}

/** Replaces typographic punctuation and odd spaces. It changes no letter, so a name keeps its spelling. */
function toPlainForm(text: string): string {
  return PLAIN_FORMS.reduce((plain, [odd, form]) => plain.replace(odd, form), text.normalize("NFC")).trim();
}
