import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { userRoute } from "../../api.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded, REFRESH_MS } from "../../ui/data.tsx";
import { Field } from "../../ui/fields.tsx";
import { openForm } from "../../ui/form.tsx";
import { Row, Rows, Section } from "../../ui/layout.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, quoted, translated } from "../../ui/translation.ts";
import { tokens } from "../login.ts";

interface Challenge {
  readonly id: string;
  readonly clientName: string;
  readonly expiresAt: string;
}

const t = translated(
  {
    title: "Logins that wait for you",
    empty: "No login waits for your approval.",
    until: (time: string) => `Asks for access to your account. You can answer until ${time}.`,
    approve: "Approve",
    deny: "Deny",
    ask: (name: string) => `Let ${name} in?`,
    warning: "Approve only a login that you have just started yourself. Your bank never asks you to approve one.",
    password: "Your password",
    approved: "The login is approved. You can go back to the app.",
    denied: "The login is denied. If it was not yours, change your password.",
  },
  {
    title: "Anmeldungen, die auf Sie warten",
    empty: "Keine Anmeldung wartet auf Ihre Freigabe.",
    until: (time) => `Möchte auf Ihr Konto zugreifen. Sie können bis ${time} Uhr antworten.`,
    approve: "Freigeben",
    deny: "Ablehnen",
    ask: (name) => `${name} zulassen?`,
    warning: "Geben Sie nur eine Anmeldung frei, die Sie gerade selbst begonnen haben. Ihre Bank bittet Sie nie darum.",
    password: "Ihr Passwort",
    approved: "Die Anmeldung ist freigegeben. Sie können zur App zurückkehren.",
    denied: "Die Anmeldung ist abgelehnt. Wenn sie nicht von Ihnen kam, ändern Sie Ihr Passwort.",
  },
);

export function WaitingLogins(): ReactNode {
  const query = useQuery({
    queryKey: ["challenges"],
    queryFn: () => userRoute<Challenge[]>(tokens, "GET", "/mfa/challenges"),
    refetchInterval: REFRESH_MS,
  });
  return (
    <Section title={t.title}>
      <div aria-live="polite">
        <Loaded query={query}>
          {(challenges) => (
            <Rows empty={t.empty}>
              {challenges.map(({ id, clientName, expiresAt }) => (
                <Row key={id} title={clientName} lines={[t.until(local.time(expiresAt))]}>
                  <Button
                    look="danger"
                    subject={clientName}
                    onClick={() => answer(id, "DENIED").then(() => showToast(t.denied))}
                  >
                    {t.deny}
                  </Button>
                  <Button look="primary" subject={clientName} onClick={() => approve(id, quoted(clientName))}>
                    {t.approve}
                  </Button>
                </Row>
              ))}
            </Rows>
          )}
        </Loaded>
      </div>
    </Section>
  );
}

async function approve(id: string, name: string): Promise<void> {
  const onSubmit = (values: FormData): Promise<void> => answer(id, "VERIFIED", String(values.get("password")));
  await openForm(
    { title: t.ask(name), lead: t.warning, submit: t.approve, onSubmit },
    <Field label={t.password} name="password" type="password" autoComplete="current-password" required />,
  );
  showToast(t.approved);
}

function answer(id: string, status: "VERIFIED" | "DENIED", password?: string): Promise<void> {
  return userRoute(tokens, "PATCH", `/mfa/challenges/${id}`, { status, password });
}
