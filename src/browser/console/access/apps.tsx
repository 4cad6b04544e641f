import type { ReactNode } from "react";
import { publicOperation, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded, useOperation } from "../../ui/data.tsx";
import { openForm } from "../../ui/form.tsx";
import { Row, Rows, Section } from "../../ui/layout.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, quoted, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";

const APPS = publicOperation(`query AuthorizedApps {
  viewer { authorizedApps { clientId name scopes authorizedAt } }
}`);
const REVOKE = publicOperation(`mutation RevokeApp($clientId: ID!) { revokeApp(clientId: $clientId) { success } }`);

const t = translated(
  {
    title: "Apps",
    empty: "No app has access.",
    allowed: (date: string) => `Last allowed on ${date}`,
    revoke: "Revoke",
    ask: (name: string) => `Revoke the access of ${name}?`,
    effect: "It loses its access at once. To use it again, log in to it again.",
    revoked: (name: string) => `${name} no longer has access.`,
  },
  {
    title: "Apps",
    empty: "Keine App hat Zugriff.",
    allowed: (date) => `Zuletzt erlaubt am ${date}`,
    revoke: "Entziehen",
    ask: (name) => `${name} den Zugriff entziehen?`,
    effect: "Die App verliert ihren Zugriff sofort. Um sie wieder zu nutzen, melden Sie sich dort neu an.",
    revoked: (name) => `${name} hat keinen Zugriff mehr.`,
  },
);

const SCOPE_NAMES: Readonly<Record<string, string>> = translated(
  {
    USERS: "Profile",
    ACCOUNTS: "Balance and cards",
    TRANSACTIONS: "Transactions",
    TRANSFERS: "Transfers",
    STATEMENTS: "Account statements",
    CLIENTS: "Apps and devices",
    OFFLINE: "Lasting access",
    SUBSCRIPTIONS: "Plan",
    CHANGE_REQUEST: "Confirmations",
    CARD_FRAUD: "Suspicious card payments",
  },
  {
    USERS: "Profil",
    ACCOUNTS: "Kontostand und Karten",
    TRANSACTIONS: "Umsätze",
    TRANSFERS: "Überweisungen",
    STATEMENTS: "Kontoauszüge",
    CLIENTS: "Apps und Geräte",
    OFFLINE: "Dauerhafter Zugriff",
    SUBSCRIPTIONS: "Tarif",
    CHANGE_REQUEST: "Bestätigungen",
    CARD_FRAUD: "Verdächtige Kartenzahlungen",
  },
);

export function Apps(): ReactNode {
  return (
    <Section title={t.title}>
      <Loaded query={useOperation(api, APPS)}>
        {({ viewer }) => (
          <Rows empty={t.empty}>
            {(viewer?.authorizedApps ?? [])
              // The console's own access is listed as a login.
              .filter(({ clientId }) => clientId !== "console")
              .map(({ clientId, name, scopes, authorizedAt }) => (
                <Row key={clientId} title={name} lines={[describeScopes(scopes), t.allowed(local.date(authorizedAt))]}>
                  <Button look="danger" subject={name} onClick={() => revoke(clientId, quoted(name))}>
                    {t.revoke}
                  </Button>
                </Row>
              ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}

function describeScopes(scopes: readonly string[]): string {
  return scopes.map((scope) => SCOPE_NAMES[scope] ?? scope.toLowerCase()).join(" · ");
}

async function revoke(clientId: string, name: string): Promise<void> {
  const onSubmit = (): Promise<unknown> => request(api, REVOKE, { clientId });
  await openForm({ title: t.ask(name), lead: t.effect, submit: t.revoke, isDangerous: true, onSubmit });
  showToast(t.revoked(name));
}
