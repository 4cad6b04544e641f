import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { publicOperation, type ResultOf, request, required } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded, queryOf, REFRESH_MS } from "../../ui/data.tsx";
import { Dialog, openDialog } from "../../ui/dialog.tsx";
import { Badge, Empty, Facts, Section } from "../../ui/layout.tsx";
import { DoneButtons } from "../../ui/secret.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";

type DeliveryPage = NonNullable<ResultOf<typeof DELIVERIES>["viewer"]>["webhookDeliveries"];
type Delivery = DeliveryPage["edges"][number]["node"];
type PageAddress = { readonly webhookId: string; readonly after: string | undefined };
type Attempt = Delivery["attempts"][number];

const DELIVERIES = publicOperation(`query WebhookDeliveries($webhookId: ID!, $after: String) {
  viewer {
    webhookDeliveries(webhookId: $webhookId, first: 20, after: $after) {
      edges {
        node { id status nextAttemptAt event { id type timestamp payload } attempts { at durationMs responseStatus error } }
      }
      pageInfo { hasNextPage endCursor }
    }
  }
}`);
const SEND_TEST = publicOperation(
  `mutation SendTestEvent($webhookId: ID!) { sendTestEvent(webhookId: $webhookId) { id } }`,
);
const RESEND = publicOperation(`mutation ResendWebhookDelivery($id: ID!) { resendWebhookDelivery(id: $id) { id } }`);

const TONES = { PENDING: undefined, DELIVERED: "good", CANCELED: "plain" } as const;

const t = translated(
  {
    title: "Deliveries",
    empty: "There has been no delivery in the last 30 days.",
    test: "Send a test event",
    queued: "The event is on its way.",
    event: "Event",
    eventId: "Event ID",
    time: "Time",
    status: "Status",
    statuses: { PENDING: "Pending", DELIVERED: "Delivered", CANCELED: "Canceled" },
    actions: "Actions",
    details: "Details",
    resend: "Resend",
    newer: "Newer",
    older: "Older",
    nextAttempt: "Next attempt",
    body: "Body",
    attempts: "Attempts",
    noAttempt: "No attempt has been made yet.",
    result: "Result",
    duration: "Duration",
    errors: {
      REFUSED: "Refused",
      REDIRECT: "Redirect, not followed",
      TIMEOUT: "No reply in time",
      UNREACHABLE: "No connection",
      SECRET_LOST: "The webhook needs a new secret",
    },
  },
  {
    title: "Zustellungen",
    empty: "In den letzten 30 Tagen gab es keine Zustellung.",
    test: "Testereignis senden",
    queued: "Das Ereignis ist unterwegs.",
    event: "Ereignis",
    eventId: "Ereignis-ID",
    time: "Zeit",
    status: "Status",
    statuses: { PENDING: "Ausstehend", DELIVERED: "Zugestellt", CANCELED: "Abgebrochen" },
    actions: "Aktionen",
    details: "Details",
    resend: "Erneut senden",
    newer: "Neuere",
    older: "Ältere",
    nextAttempt: "Nächster Versuch",
    body: "Inhalt",
    attempts: "Versuche",
    noAttempt: "Es gab noch keinen Versuch.",
    result: "Ergebnis",
    duration: "Dauer",
    errors: {
      REFUSED: "Abgelehnt",
      REDIRECT: "Weiterleitung, nicht gefolgt",
      TIMEOUT: "Keine rechtzeitige Antwort",
      UNREACHABLE: "Keine Verbindung",
      SECRET_LOST: "Der Webhook braucht ein neues Secret",
    },
  },
);

const deliveryColumns = (page: PageAddress): Column<Delivery>[] => [
  { title: t.event, cell: ({ event }) => <code>{event.type}</code> },
  { title: t.time, cell: ({ event }) => local.exactMoment(event.timestamp) },
  { title: t.status, cell: (delivery) => <Status {...delivery} /> },
  {
    title: t.actions,
    kind: "buttons",
    cell: (delivery) => (
      <div className="buttons">
        <Button
          subject={delivery.event.type}
          onClick={() => openDialog(() => <Details page={page} opened={delivery} />)}
        >
          {t.details}
        </Button>
        {delivery.status !== "CANCELED" && (
          <Button
            subject={delivery.event.type}
            onClick={() => request(api, RESEND, { id: delivery.id }).then(sayQueued)}
          >
            {t.resend}
          </Button>
        )}
      </div>
    ),
  },
];

const ATTEMPT_COLUMNS: readonly Column<Attempt>[] = [
  { title: t.time, cell: ({ at }) => local.exactMoment(at) },
  {
    title: t.result,
    cell: ({ responseStatus, error }) =>
      [responseStatus && `HTTP ${responseStatus}`, error && t.errors[error]].filter(Boolean).join(" · "),
  },
  { title: t.duration, kind: "amount", cell: ({ durationMs }) => `${durationMs} ms` },
];

export function Deliveries({ webhookId }: { webhookId: string }): ReactNode {
  // Each step to an older page adds its cursor.
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const page = { webhookId, after: cursors.at(-1) };
  const query = usePage(page);
  const sendTest = async (): Promise<void> => {
    await request(api, SEND_TEST, { webhookId });
    setCursors([]);
    sayQueued();
  };
  return (
    <Section title={t.title} action={<Button onClick={sendTest}>{t.test}</Button>}>
      <Loaded query={query}>
        {({ edges, pageInfo: { hasNextPage, endCursor } }) => (
          <>
            {edges.length === 0 ? (
              <Empty>{t.empty}</Empty>
            ) : (
              <Table
                label={t.title}
                columns={deliveryColumns(page)}
                items={edges.map(({ node }) => node)}
                keyOf={({ id }) => id}
              />
            )}
            <div className="buttons">
              {cursors.length > 0 && <Button onClick={() => setCursors(cursors.slice(0, -1))}>{t.newer}</Button>}
              {hasNextPage && endCursor && (
                <Button onClick={() => setCursors([...new Set([...cursors, endCursor])])}>{t.older}</Button>
              )}
            </div>
          </>
        )}
      </Loaded>
    </Section>
  );
}

function usePage(page: PageAddress): UseQueryResult<DeliveryPage> {
  return useQuery({
    ...queryOf(api, DELIVERIES, page),
    select: ({ viewer }) => required(viewer, "user").webhookDeliveries,
    placeholderData: (lastPage) => lastPage,
    refetchInterval: REFRESH_MS,
  });
}

function sayQueued(): void {
  showToast(t.queued);
}

function Status({ status }: Delivery): ReactNode {
  return <Badge tone={TONES[status]}>{t.statuses[status]}</Badge>;
}

function Details({ page, opened }: { page: PageAddress; opened: Delivery }): ReactNode {
  // New attempts appear while the dialog is open.
  const delivery = usePage(page).data?.edges.find(({ node }) => node.id === opened.id)?.node ?? opened;
  const { event, attempts, nextAttemptAt } = delivery;
  return (
    <Dialog title={event.type} isWide>
      <Facts
        facts={[
          [t.status, <Status {...delivery} />],
          [t.nextAttempt, nextAttemptAt && local.exactMoment(nextAttemptAt)],
          [t.eventId, <code>{event.id}</code>],
          [t.body, <code className="lines">{JSON.stringify(JSON.parse(event.payload), null, 2)}</code>],
        ]}
      />
      {attempts.length === 0 ? (
        <Empty>{t.noAttempt}</Empty>
      ) : (
        <Table label={t.attempts} columns={ATTEMPT_COLUMNS} items={attempts} keyOf={({ at }) => at} />
      )}
      <DoneButtons />
    </Dialog>
  );
}
