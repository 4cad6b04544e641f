import type { Exchange } from "../../platform/route.ts";
import { type Texts as LoginTexts, textsFor } from "../login/texts.ts";

const en = {
  forgotTitle: "Forgot your password?",
  forgotLead: "It takes two of these to choose a new one: a recovery code, a passkey, a code by SMS.",
  forgotHelp: "Do you have neither a recovery code nor a passkey? Ask us for a recovery link.",
  backToLogin: "Back to the login",

  invitationTitle: "Welcome",
  invitationLead: "Confirm your mobile number, and then choose the password for",
  linkTitle: "Recover your account",
  linkLead: "Confirm your mobile number, and then choose a new password for",
  linkWarning: "The new password also removes your passkeys, recovery codes and paired devices.",
  secondStepTitle: "One more step",
  secondStepLead: "Confirm in a second way, and then choose a new password for",
  codeWillGoTo: "The code goes to your number that ends in",
  codeWentTo: "We have sent a six-digit code to your number that ends in",

  passwordTitle: "Choose a password",
  passwordLead: "Use at least 8 characters. A few unrelated words make a good password.",
  passwordWarning: "You will be logged out everywhere, and your apps will need your consent again.",
  newPassword: "New password",
  repeatPassword: "Repeat the password",
  savePassword: "Save password",
  wrongLength: "The password needs 8 to 256 characters.",
  notRepeated: "The two passwords differ.",

  doneTitle: "Your password is set",
  doneLead: "You can now log in with it.",
  doneAdvice: "Add a passkey and print recovery codes in the console, in case you lose your phone or your password.",
  paymentsWait: "Your mobile number was changed recently, so new payments have to wait for 24 hours.",

  invalidTitle: "This link no longer works",
  invalidLead: "It has expired or has been used. If you have already chosen a password, log in with it.",
  startAgain: "Otherwise start again, or ask us for a new link.",
  failedTitle: "That did not work",
  failedLead: "Go back, reload the page and try again.",

  errors: {
    "security/common-password": "That password is too easy to guess. Please choose another.",
    "confirmation/used": "That code has been used. Please ask for a new one.",
  },
  /** These do not say which half was wrong, so that they do not reveal whether an address is known. */
  forgotErrors: {
    "security/passkey-refused": "The email address and the passkey do not match.",
    "security/wrong-recovery-code": "The email address and the recovery code do not match, or the code has been used.",
  },
};

const de: typeof en = {
  forgotTitle: "Passwort vergessen?",
  forgotLead: "Für ein neues brauchen Sie zwei dieser Nachweise: Wiederherstellungscode, Passkey, Code per SMS.",
  forgotHelp: "Sie haben weder Wiederherstellungscode noch Passkey? Bitten Sie uns um einen Wiederherstellungslink.",
  backToLogin: "Zurück zur Anmeldung",

  invitationTitle: "Willkommen",
  invitationLead: "Bestätigen Sie Ihre Mobilnummer und wählen Sie dann das Passwort für",
  linkTitle: "Zugang wiederherstellen",
  linkLead: "Bestätigen Sie Ihre Mobilnummer und wählen Sie dann ein neues Passwort für",
  linkWarning: "Das neue Passwort entfernt auch Ihre Passkeys, Wiederherstellungscodes und gekoppelten Geräte.",
  secondStepTitle: "Noch ein Schritt",
  secondStepLead: "Bestätigen Sie auf einem zweiten Weg und wählen Sie dann ein neues Passwort für",
  codeWillGoTo: "Der Code geht an Ihre Nummer mit der Endung",
  codeWentTo: "Wir haben einen sechsstelligen Code geschickt, an Ihre Nummer mit der Endung",

  passwordTitle: "Passwort wählen",
  passwordLead: "Verwenden Sie mindestens 8 Zeichen. Einige zusammenhanglose Wörter ergeben ein gutes Passwort.",
  passwordWarning: "Sie werden überall abgemeldet, und Ihre Apps brauchen erneut Ihre Zustimmung.",
  newPassword: "Neues Passwort",
  repeatPassword: "Passwort wiederholen",
  savePassword: "Passwort speichern",
  wrongLength: "Das Passwort braucht 8 bis 256 Zeichen.",
  notRepeated: "Die beiden Passwörter stimmen nicht überein.",

  doneTitle: "Ihr Passwort ist gespeichert",
  doneLead: "Sie können sich jetzt damit anmelden.",
  doneAdvice:
    "Legen Sie in der Konsole einen Passkey an und drucken Sie Wiederherstellungscodes aus, falls Sie Ihr Telefon oder Ihr Passwort verlieren.",
  paymentsWait: "Ihre Mobilnummer wurde kürzlich geändert. Neue Zahlungen sind deshalb erst in 24 Stunden möglich.",

  invalidTitle: "Dieser Link gilt nicht mehr",
  invalidLead:
    "Er ist abgelaufen oder wurde schon verwendet. Haben Sie bereits ein Passwort gewählt, melden Sie sich damit an.",
  startAgain: "Andernfalls beginnen Sie neu oder bitten Sie uns um einen neuen Link.",
  failedTitle: "Das hat nicht geklappt",
  failedLead: "Gehen Sie zurück, laden Sie die Seite neu und versuchen Sie es erneut.",

  errors: {
    "security/common-password": "Dieses Passwort ist zu leicht zu erraten. Bitte wählen Sie ein anderes.",
    "confirmation/used": "Dieser Code wurde schon verwendet. Bitte fordern Sie einen neuen an.",
  },
  forgotErrors: {
    "security/passkey-refused": "E-Mail-Adresse und Passkey passen nicht zusammen.",
    "security/wrong-recovery-code":
      "E-Mail-Adresse und Wiederherstellungscode passen nicht zusammen, oder der Code wurde schon verwendet.",
  },
};

export type RecoveryTexts = typeof en & { readonly login: LoginTexts };

export function recoveryTextsFor(c: Exchange): RecoveryTexts {
  const login = textsFor(c);
  return { ...(login.language === "de" ? de : en), login };
}
