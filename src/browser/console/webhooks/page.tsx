import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { Button } from "../../ui/button.tsx";
import { Loaded, useOperation } from "../../ui/data.tsx";
import { Empty, Facts, Page, Section } from "../../ui/layout.tsx";
import { local } from "../../ui/translation.ts";
import { api } from "../login.ts";
import { Deliveries } from "./deliveries.tsx";
import { deleteWebhook, editWebhook, rotateSecret, switchWebhook, type Webhook } from "./edit.tsx";
import { describeTypes, WEBHOOKS, WebhookStatus } from "./list.tsx";
import { t } from "./texts.ts";

export function WebhookPage({ clientId, webhookId }: { clientId: string; webhookId: string }): ReactNode {
  const query = useOperation(api, WEBHOOKS, { clientId });
  const webhook = query.data?.viewer?.webhooks.find(({ id }) => id === webhookId);
  const clientPath = `/clients/${clientId}`;
  return (
    <Page title={t.webhook} back={{ href: clientPath, label: t.back }}>
      <Loaded query={query}>
        {() =>
          webhook ? (
            <>
              <Settings webhook={webhook} clientPath={clientPath} />
              <Deliveries webhookId={webhookId} />
            </>
          ) : (
            !query.isFetching && <Empty>{t.missing}</Empty>
          )
        }
      </Loaded>
    </Page>
  );
}

function Settings({ webhook, clientPath }: { webhook: Webhook; clientPath: string }): ReactNode {
  const [, navigate] = useLocation();
  const { url, status, previousSecretExpiresAt } = webhook;
  const isOn = status === "ENABLED";
  return (
    <Section title={t.settings}>
      {status === "FAILED" && <p className="notice">{t.failed}</p>}
      <Facts
        facts={[
          [t.url, <code>{url}</code>],
          [t.status, <WebhookStatus {...webhook} />],
          [t.types, describeTypes(webhook)],
          [t.oldSecret, previousSecretExpiresAt && t.signsUntil(local.moment(previousSecretExpiresAt))],
        ]}
      />
      <div className="buttons">
        <Button onClick={() => editWebhook(webhook)}>{t.edit}</Button>
        <Button onClick={() => switchWebhook(webhook, !isOn)}>{isOn ? t.switchOff : t.switchOn}</Button>
        <Button onClick={() => rotateSecret(webhook)}>{t.rotate}</Button>
        <Button look="danger" onClick={() => deleteWebhook(webhook).then(() => navigate(clientPath))}>
          {t.delete}
        </Button>
      </div>
    </Section>
  );
}
