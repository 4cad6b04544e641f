import { type MessageText, named, quoted } from "../../../core/messaging/text.ts";
import type { PayeeCheck, PayeeMatch } from "../../../generated/public.ts";
import { type Payee, WORST_FIRST } from "./results.ts";

// These texts follow an order's summary. They end without a full stop, as it does.

export interface CheckedPayee extends Payee {
  readonly payeeCheck: PayeeCheck;
}

const FINDINGS: Readonly<Record<Exclude<PayeeMatch, "MATCH">, MessageText>> = {
  NO_MATCH: { de: "Der Name passt nicht zur IBAN", en: "The name does not match the IBAN" },
  CLOSE_MATCH: { de: "Der Name passt nur fast zur IBAN", en: "The name only nearly matches the IBAN" },
  NOT_POSSIBLE: { de: "Der Name konnte nicht geprüft werden", en: "The name could not be checked" },
};

export const OPTED_OUT = toWarning([
  { de: "Auf die Prüfung der Empfänger wurde verzichtet", en: "The check of the payees was waived" },
]);

/** Warns of each kind of result but a match. For a batch it names the first payee of each kind, and counts the others. */
export function warningOf(payees: readonly CheckedPayee[]): MessageText | undefined {
  const findings = WORST_FIRST.flatMap((result) => {
    const [first, ...others] = payees.filter(({ payeeCheck }) => payeeCheck.result === result);
    if (!first || result === "MATCH") return [];

    let { de, en } = FINDINGS[result];
    const add = (german: string, english: string): void => {
      [de, en] = [de + german, en + english];
    };
    const { matchedName } = first.payeeCheck;
    if (payees.length > 1) add(` bei ${named(first.recipient)}`, ` for ${named(first.recipient)}`);
    if (matchedName) add(` (Kontoinhaber: ${quoted(matchedName)})`, ` (account holder: ${quoted(matchedName)})`);
    if (others.length > 0)
      add(` und ${others.length} ${others.length > 1 ? "weiteren" : "weiterem"}`, ` and ${others.length} more`);
    return [{ de, en }];
  });
  return findings.length > 0 ? toWarning(findings) : undefined;
}

function toWarning(findings: readonly MessageText[]): MessageText {
  return {
    de: `Achtung: ${findings.map(({ de }) => de).join(". ")}. Das Geld könnte an jemand anderen gehen`,
    en: `Warning: ${findings.map(({ en }) => en).join(". ")}. The money could reach someone else`,
  };
}
