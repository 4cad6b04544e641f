import type { ProblemCode } from "../../platform/problem-catalogue.ts";
import { translated } from "./translation.ts";

const english = {
  "account/locked": "The account is locked, so this cannot be changed now.",
  "challenge/not-found": "This login is no longer waiting.",
  "challenge/not-pending": "This login has been answered already, or has expired.",
  "confirmation/blocked": "There have been too many wrong codes. Wait 15 minutes, then ask for a new one.",
  "confirmation/expired": "That code has expired. Ask for a new one.",
  "confirmation/not-found": "That code is no longer valid. Ask for a new one.",
  "confirmation/used": "That code has been used already. Ask for a new one.",
  "confirmation/void": "That code is no longer valid. Ask for a new one.",
  "confirmation/wrong-code": "That code is wrong.",
  "customer/already-exists": "Another customer uses this already.",
  "limit/login-rate": "There have been too many attempts. Wait a minute, then try again.",
  "limit/request-rate": "There have been too many requests. Wait a minute, then try again.",
  "limit/sms-rate": "We have sent too many codes in the last hour. Try again later.",
  "login/throttled": "There have been too many wrong passwords. Wait a little, then try again.",
  "security/common-password": "This password is too easy to guess. Choose another.",
  "security/passkey-refused": "That passkey was not accepted. Try again, or use another.",
  "security/too-many-passkeys": "You have as many passkeys as are allowed. Remove one first.",
  "security/wrong-password": "That password is wrong.",
  "security/wrong-recovery-code": "That recovery code is wrong, or has been used.",
  "server/database-unavailable": "Kontor is not available at the moment. Try again in a minute.",
  "webhook/switched-off": "The webhook is switched off. Switch it on first.",
  "webhook/too-many": "This client has as many webhooks as are allowed. Delete one first.",
} satisfies Partial<Record<ProblemCode, string>>;

/** Holds a text for each problem that a user can cause or mend. The API's own messages are written for developers. */
export const problemTexts: Readonly<Record<string, string>> = translated(english, {
  "account/locked": "Das Konto ist gesperrt. Deshalb lässt sich das jetzt nicht ändern.",
  "challenge/not-found": "Diese Anmeldung wartet nicht mehr.",
  "challenge/not-pending": "Diese Anmeldung wurde schon beantwortet oder ist abgelaufen.",
  "confirmation/blocked": "Es gab zu viele falsche Codes. Warten Sie 15 Minuten und fordern Sie dann einen neuen an.",
  "confirmation/expired": "Dieser Code ist abgelaufen. Fordern Sie einen neuen an.",
  "confirmation/not-found": "Dieser Code gilt nicht mehr. Fordern Sie einen neuen an.",
  "confirmation/used": "Dieser Code wurde schon verwendet. Fordern Sie einen neuen an.",
  "confirmation/void": "Dieser Code gilt nicht mehr. Fordern Sie einen neuen an.",
  "confirmation/wrong-code": "Dieser Code ist falsch.",
  "customer/already-exists": "Diese Angabe gehört schon zu einem anderen Konto.",
  "limit/login-rate": "Es gab zu viele Versuche. Warten Sie eine Minute.",
  "limit/request-rate": "Es gab zu viele Anfragen. Warten Sie eine Minute.",
  "limit/sms-rate": "Wir haben in der letzten Stunde zu viele Codes verschickt. Versuchen Sie es später erneut.",
  "login/throttled": "Es gab zu viele falsche Passwörter. Warten Sie etwas und versuchen Sie es dann erneut.",
  "security/common-password": "Dieses Passwort ist zu leicht zu erraten. Wählen Sie ein anderes.",
  "security/passkey-refused":
    "Dieser Passkey wurde nicht angenommen. Versuchen Sie es erneut oder nehmen Sie einen anderen.",
  "security/too-many-passkeys": "Sie haben schon so viele Passkeys wie erlaubt. Entfernen Sie zuerst einen.",
  "security/wrong-password": "Dieses Passwort ist falsch.",
  "security/wrong-recovery-code": "Dieser Wiederherstellungscode ist falsch oder wurde schon verwendet.",
  "server/database-unavailable": "Kontor ist gerade nicht verfügbar. Versuchen Sie es in einer Minute erneut.",
  "webhook/switched-off": "Der Webhook ist ausgeschaltet. Schalten Sie ihn zuerst ein.",
  "webhook/too-many": "Dieser Client hat schon so viele Webhooks wie erlaubt. Löschen Sie zuerst einen.",
});
