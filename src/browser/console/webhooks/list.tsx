import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { publicOperation } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded, useOperation } from "../../ui/data.tsx";
import { Badge, Row, Rows, Section } from "../../ui/layout.tsx";
import { api } from "../login.ts";
import { createWebhook, type Webhook } from "./edit.tsx";
import { t } from "./texts.ts";

export const WEBHOOKS = publicOperation(`query Webhooks($clientId: ID!) {
  viewer { webhooks(clientId: $clientId) { id url types status previousSecretExpiresAt } }
}`);

const TONES = { ENABLED: "good", DISABLED: "plain", FAILED: "bad" } as const;

export function Webhooks({ clientId }: { clientId: string }): ReactNode {
  const [, navigate] = useLocation();
  const pathOf = (id: string): string => `/clients/${clientId}/webhooks/${id}`;
  const create = <Button onClick={async () => navigate(pathOf(await createWebhook(clientId)))}>{t.create}</Button>;
  return (
    <Section title={t.webhooks} lead={t.lead} action={create}>
      <Loaded query={useOperation(api, WEBHOOKS, { clientId })}>
        {({ viewer }) => (
          <Rows empty={t.empty}>
            {(viewer?.webhooks ?? []).map((webhook) => (
              <Row
                key={webhook.id}
                title={<Link href={pathOf(webhook.id)}>{webhook.url}</Link>}
                badge={<WebhookStatus {...webhook} />}
                lines={[describeTypes(webhook)]}
              />
            ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}

export function WebhookStatus({ status }: Webhook): ReactNode {
  return <Badge tone={TONES[status]}>{t.statuses[status]}</Badge>;
}

export function describeTypes({ types }: Webhook): string {
  return types?.join(", ") ?? t.allTypes;
}
