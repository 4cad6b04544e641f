import { type ReactNode, useState } from "react";
import type { WebhooksQuery } from "../../../generated/browser/public/graphql.ts";
import { textOf } from "../../actions.ts";
import { publicOperation, request } from "../../graphql.ts";
import { Loaded, useOperation } from "../../ui/data.tsx";
import { PageRefusal } from "../../ui/error.tsx";
import { Check, Choices, Field } from "../../ui/fields.tsx";
import { openForm } from "../../ui/form.tsx";
import { showSecret } from "../../ui/secret.tsx";
import { showToast } from "../../ui/toast.tsx";
import { api } from "../login.ts";
import { t } from "./texts.ts";

export type Webhook = NonNullable<WebhooksQuery["viewer"]>["webhooks"][number];

const EVENT_TYPES = publicOperation(`query EventTypes { viewer { eventTypes } }`);
const CREATE = publicOperation(`mutation CreateWebhook($clientId: ID!, $url: String!, $types: [String!]) {
  createWebhook(clientId: $clientId, url: $url, types: $types) { id secret }
}`);
const UPDATE = publicOperation(`mutation UpdateWebhook($id: ID!, $url: String, $types: [String!], $enabled: Boolean) {
  updateWebhook(id: $id, url: $url, types: $types, enabled: $enabled) { id }
}`);
const ROTATE = publicOperation(`mutation RotateWebhookSecret($id: ID!, $overlapHours: Int!) {
  rotateWebhookSecret(id: $id, overlapHours: $overlapHours) { secret }
}`);
const DELETE = publicOperation(`mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) { id } }`);

/** Returns the new webhook's id. */
export async function createWebhook(clientId: string): Promise<string> {
  const { createWebhook: created } = await openForm(
    {
      title: t.create,
      submit: t.save,
      onSubmit: (values) => request(api, CREATE, { clientId, ...readSettings(values) }),
    },
    <WebhookFields />,
  );
  await showSecret(t.secret, created.secret);
  return created.id;
}

export async function editWebhook(webhook: Webhook): Promise<void> {
  const onSubmit = (values: FormData): Promise<unknown> =>
    request(api, UPDATE, { id: webhook.id, ...readSettings(values) });
  await openForm({ title: t.editTitle, submit: t.save, onSubmit }, <WebhookFields webhook={webhook} />);
  showToast(t.saved);
}

export async function switchWebhook({ id }: Webhook, enabled: boolean): Promise<void> {
  await request(api, UPDATE, { id, enabled });
}

export async function rotateSecret({ id }: Webhook): Promise<void> {
  const { rotateWebhookSecret: rotated } = await openForm(
    {
      title: t.askRotate,
      submit: t.replace,
      onSubmit: (values) => request(api, ROTATE, { id, overlapHours: Number(values.get("overlapHours")) }),
    },
    <Field
      label={t.overlap}
      hint={t.overlapHint}
      name="overlapHours"
      type="number"
      min={0}
      max={168}
      defaultValue={24}
      required
    />,
  );
  await showSecret(t.secret, rotated.secret);
}

export async function deleteWebhook({ id }: Webhook): Promise<void> {
  const onSubmit = (): Promise<unknown> => request(api, DELETE, { id });
  await openForm({ title: t.askDelete, lead: t.deleteEffect, submit: t.delete, isDangerous: true, onSubmit });
  showToast(t.deleted);
}

function WebhookFields({ webhook }: { webhook?: Webhook }): ReactNode {
  const [getsAll, setGetsAll] = useState(!webhook?.types);
  const eventTypes = useOperation(api, EVENT_TYPES);
  return (
    <>
      <Field
        label={t.url}
        name="url"
        hint={t.urlHint}
        defaultValue={webhook?.url}
        inputMode="url"
        autoCapitalize="none"
        required
      />
      <Check
        name="all"
        label={t.allTypes}
        hint={t.allTypesHint}
        checked={getsAll}
        onChange={() => setGetsAll(!getsAll)}
      />
      {!getsAll && (
        <Loaded query={eventTypes}>
          {({ viewer }) => (
            <Choices label={t.types} name="types" all={viewer?.eventTypes ?? []} chosen={webhook?.types ?? []} />
          )}
        </Loaded>
      )}
    </>
  );
}

function readSettings(values: FormData): { url: string; types: string[] | null } {
  const types = values.has("all") ? null : values.getAll("types").map(String);
  if (types?.length === 0) throw new PageRefusal(t.needsType, "types");
  return { url: textOf(values, "url"), types };
}
