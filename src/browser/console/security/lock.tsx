import type { ReactNode } from "react";
import { publicOperation, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { openForm } from "../../ui/form.tsx";
import { Section } from "../../ui/layout.tsx";
import { local, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";
import type { Account } from "./account.ts";

const LOCK = publicOperation(`mutation LockOwnAccount { lockOwnAccount { success } }`);

const t = translated(
  {
    title: "In an emergency",
    lead: "If you think that someone else can use your account, lock it. That stops all payments at once.",
    lock: "Lock account",
    ask: "Lock your account?",
    effect:
      "Transfers, standing orders and card payments stop at once. Money still comes in. Only your bank can unlock the account.",
    locked: (moment: string) => `Your account has been locked since ${moment}.`,
    meanwhile:
      "No payment leaves it. You can still change your password, and end the access of others. Contact your bank to unlock it.",
    waiting: (moment: string) => `Your access was recovered with a new number, so new payments wait until ${moment}.`,
  },
  {
    title: "Im Notfall",
    lead: "Wenn Sie glauben, dass jemand anderes Ihr Konto nutzen kann, sperren Sie es. Das stoppt sofort alle Zahlungen.",
    lock: "Konto sperren",
    ask: "Ihr Konto sperren?",
    effect:
      "Überweisungen, Daueraufträge und Kartenzahlungen stoppen sofort. Geld geht weiterhin ein. Nur Ihre Bank kann das Konto entsperren.",
    locked: (moment) => `Ihr Konto ist seit dem ${moment} gesperrt.`,
    meanwhile:
      "Es geht keine Zahlung ab. Sie können weiterhin Ihr Passwort ändern und Zugriffe beenden. Zum Entsperren wenden Sie sich an Ihre Bank.",
    waiting: (moment) =>
      `Ihr Zugang wurde mit einer neuen Nummer wiederhergestellt. Neue Zahlungen sind daher erst ab dem ${moment} möglich.`,
  },
);

/** Says why no payment can be made, if that is so. */
export function LockNotice({ security: { lockedAt, paymentsWaitUntil } }: Account): ReactNode {
  if (!lockedAt) return paymentsWaitUntil && <div className="notice">{t.waiting(local.moment(paymentsWaitUntil))}</div>;
  return (
    <div className="error" role="alert">
      <strong>{t.locked(local.moment(lockedAt))}</strong> {t.meanwhile}
    </div>
  );
}

export function LockSection(): ReactNode {
  const lock = (): Promise<unknown> =>
    openForm({ title: t.ask, lead: t.effect, submit: t.lock, isDangerous: true, onSubmit: () => request(api, LOCK) });
  const action = (
    <Button look="danger" onClick={() => lock().then(() => scrollTo(0, 0))}>
      {t.lock}
    </Button>
  );
  return <Section title={t.title} lead={t.lead} action={action} />;
}
