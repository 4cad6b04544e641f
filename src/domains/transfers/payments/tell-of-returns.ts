import { sql } from "drizzle-orm";
import { euros, type MessageText, named, quoted } from "../../../core/messaging/text.ts";
import { orm, type Query } from "../../../platform/query.ts";
import type { Payment } from "./tables.ts";

const NO_REASON = { de: "Es wurde kein Grund genannt", en: "no reason was given" };
const WRONG_IBAN = { de: "Die IBAN ist falsch", en: "the IBAN is wrong" };
const UNREADABLE = { de: "Die Bank konnte den Auftrag nicht verarbeiten", en: "the bank could not process the order" };
const DUPLICATE = { de: "Die Zahlung wurde doppelt gesendet", en: "the payment was sent twice" };
const NO_ADDRESS = { de: "Name oder Adresse des Empfängers fehlt", en: "the payee's name or address is missing" };
const TOO_LATE = { de: "Eine Bank hat nicht rechtzeitig geantwortet", en: "a bank did not answer in time" };
const OFFLINE = {
  de: "Die Empfängerbank ist gerade nicht erreichbar",
  en: "the payee's bank cannot be reached right now",
};
const NO_SENDER = { de: "Angaben zum Absender fehlen", en: "details of the sender are missing" };

/** These are the ISO 20022 reasons for which a SEPA credit transfer comes back. */
const REASONS = new Map<string, MessageText>([
  ["AB05", TOO_LATE],
  ["AB06", TOO_LATE],
  ["AB07", OFFLINE],
  ["AB08", OFFLINE],
  ["AC01", WRONG_IBAN],
  ["AC03", WRONG_IBAN],
  ["AC04", { de: "Das Empfängerkonto ist aufgelöst", en: "the payee's account is closed" }],
  ["AC06", { de: "Das Empfängerkonto ist gesperrt", en: "the payee's account is blocked" }],
  ["AG01", { de: "Das Empfängerkonto nimmt keine Überweisungen an", en: "the payee's account takes no transfers" }],
  ["AG02", UNREADABLE],
  ["AM02", { de: "Der Betrag ist höher als erlaubt", en: "the amount is higher than allowed" }],
  ["AM05", DUPLICATE],
  ["BE04", NO_ADDRESS],
  ["CNOR", { de: "Die Empfängerbank ist per SEPA nicht erreichbar", en: "the payee's bank cannot be reached by SEPA" }],
  ["DUPL", DUPLICATE],
  ["ED05", { de: "Die Verrechnung zwischen den Banken ist gescheitert", en: "settlement between the banks failed" }],
  ["FF01", UNREADABLE],
  ["FOCR", { de: "Die Zahlung wurde zurückgerufen", en: "the payment was recalled" }],
  ["MD07", { de: "Der Empfänger ist verstorben", en: "the payee has died" }],
  ["MS02", { de: "Der Empfänger hat sie abgelehnt", en: "the payee refused it" }],
  ["MS03", NO_REASON],
  ["RC01", { de: "Die BIC ist falsch", en: "the BIC is wrong" }],
  ["RR01", NO_SENDER],
  ["RR02", NO_SENDER],
  ["RR03", NO_ADDRESS],
  ["RR04", { de: "Gesetzliche Vorgaben stehen ihr entgegen", en: "regulations do not allow it" }],
  // An import records this for a return that has no code.
  ["NO REASON GIVEN", NO_REASON],
]);

/** Builds the query that tells customers of returns. Put it after the payments' locks, and before their update. */
export function tellOfReturns(returns: readonly { payment: Payment; reason: string }[]): Query {
  const planned = returns.map(({ payment, reason }) => ({ id: payment.id, texts: describeReturn(payment, reason) }));
  return orm.execute(sql`select tell_of_returns(${JSON.stringify(planned)})`);
}

function describeReturn({ amountCents, recipient, isInstant }: Payment, reason: string): MessageText {
  const [amount, payee] = [euros(amountCents), named(recipient)];
  const why = REASONS.get(reason.toUpperCase()) ?? {
    de: `Als Grund wurde ${quoted(reason)} genannt`,
    en: `the reason given is ${quoted(reason)}`,
  };
  return {
    de: `Ihre ${isInstant ? "Echtzeitüberweisung" : "Überweisung"} über ${amount.de} an ${payee} kam zurück: ${why.de}.`,
    en: `Your ${isInstant ? "instant " : ""}transfer of ${amount.en} to ${payee} was returned: ${why.en}.`,
  };
}
