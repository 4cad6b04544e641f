import type { ReactNode } from "react";
import { logIn } from "../oauth.ts";
import { ErrorMessage } from "../ui/error.tsx";
import { Form } from "../ui/form.tsx";
import { Page } from "../ui/layout.tsx";
import { translated } from "../ui/translation.ts";
import type { LogoutReason } from "./login.ts";

const t = translated(
  {
    title: "Your account",
    lead: "Approve logins, see who has access, and change how you log in.",
    logIn: "Log in",
    asked: "You are logged out.",
    idle: "We logged you out after five minutes without activity.",
    ended: "Your login has ended. Log in again to go on.",
    password: "Your password has been changed. Log in with the new one.",
  },
  {
    title: "Ihr Konto",
    lead: "Geben Sie Anmeldungen frei, sehen Sie, wer Zugriff hat, und ändern Sie Ihre Zugangsdaten.",
    logIn: "Anmelden",
    asked: "Sie sind abgemeldet.",
    idle: "Wir haben Sie nach fünf Minuten ohne Aktivität abgemeldet.",
    ended: "Ihre Anmeldung ist beendet. Melden Sie sich erneut an, um fortzufahren.",
    password: "Ihr Passwort wurde geändert. Melden Sie sich mit dem neuen an.",
  },
);

export function LoggedOut({ reason, error }: { reason?: LogoutReason; error?: Error }): ReactNode {
  return (
    <div className="card">
      <Page title={t.title} lead={t.lead} />
      {reason && (
        <p className="notice" role="alert">
          {t[reason]}
        </p>
      )}
      <ErrorMessage error={error ?? null} />
      <Form submit={t.logIn} onSubmit={() => logIn()} />
    </div>
  );
}
