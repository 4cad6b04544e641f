import type { ReactNode } from "react";
import { publicOperation, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded } from "../../ui/data.tsx";
import { openForm } from "../../ui/form.tsx";
import { Badge, Row, Rows, Section } from "../../ui/layout.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";
import { useAccount } from "../security/account.ts";

const END = publicOperation(`mutation EndLogin($id: ID!) { endLogin(id: $id) { success } }`);

const t = translated(
  {
    title: "Logins",
    empty: "You are logged in nowhere else.",
    unknown: "Unknown browser",
    current: "This browser",
    since: (moment: string) => `Logged in on ${moment}`,
    address: (address: string) => `IP address ${address}`,
    end: "End",
    ask: "End this login?",
    effect: "That browser is logged out, and the apps that were let in from it lose their access.",
    ended: "The login has been ended.",
  },
  {
    title: "Anmeldungen",
    empty: "Sie sind sonst nirgends angemeldet.",
    unknown: "Unbekannter Browser",
    current: "Dieser Browser",
    since: (moment) => `Angemeldet am ${moment}`,
    address: (address) => `IP-Adresse ${address}`,
    end: "Beenden",
    ask: "Diese Anmeldung beenden?",
    effect: "Der Browser wird abgemeldet, und die Apps, die von dort zugelassen wurden, verlieren ihren Zugriff.",
    ended: "Die Anmeldung wurde beendet.",
  },
);

export function Logins(): ReactNode {
  return (
    <Section title={t.title}>
      <Loaded query={useAccount()}>
        {({ security }) => (
          <Rows empty={t.empty}>
            {security.logins.map(({ id, browser, address, createdAt, isCurrent }) => (
              <Row
                key={id}
                title={browser ?? t.unknown}
                badge={isCurrent && <Badge tone="good">{t.current}</Badge>}
                lines={[t.since(local.moment(createdAt)), address && t.address(address)]}
              >
                <Button look="danger" subject={isCurrent ? t.current : (browser ?? t.unknown)} onClick={() => end(id)}>
                  {t.end}
                </Button>
              </Row>
            ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}

async function end(id: string): Promise<void> {
  await openForm({
    title: t.ask,
    lead: t.effect,
    submit: t.end,
    isDangerous: true,
    onSubmit: () => request(api, END, { id }),
  });
  showToast(t.ended);
}
