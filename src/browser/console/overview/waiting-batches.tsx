import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { publicOperation, type ResultOf, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loaded, queryOf, REFRESH_MS, useOperation } from "../../ui/data.tsx";
import { openForm } from "../../ui/form.tsx";
import { Empty, Section } from "../../ui/layout.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { showToast } from "../../ui/toast.tsx";
import { local, translated } from "../../ui/translation.ts";
import { api } from "../login.ts";

type Account = NonNullable<NonNullable<ResultOf<typeof BATCH>["viewer"]>["mainAccount"]>;
type Transfer = NonNullable<Account["batchTransfer"]>["transfers"][number];

const BATCH_IDS = publicOperation(`query WaitingBatchIds { viewer { mainAccount { unfinishedBatchIds } } }`);
const BATCH = publicOperation(`query WaitingBatch($id: ID!) {
  viewer { mainAccount { batchTransfer(id: $id) { transfers { id recipient iban amount purpose } } } }
}`);
const CANCEL = publicOperation(`mutation CancelBatch($transferId: String!) {
  cancelTransfer(id: $transferId, type: SEPA_TRANSFER) { __typename }
}`);

const t = translated(
  {
    title: "Transfers that wait for a code",
    lead: "An SMS names only the first payees of a batch. Check the whole list here before you enter its code in the app.",
    empty: "No batch of transfers waits for a code.",
    summary: (count: number, total: string) =>
      count === 1 ? `1 transfer of ${total}` : `${count} transfers of ${total} in total`,
    payee: "Payee",
    purpose: "Purpose",
    amount: "Amount",
    reject: "Reject",
    ask: "Reject these transfers?",
    effect: "None of them is paid, and their code stops working.",
    rejected: "The transfers have been rejected.",
  },
  {
    title: "Überweisungen, die auf einen Code warten",
    lead: "Eine SMS nennt nur die ersten Empfänger einer Sammelüberweisung. Prüfen Sie hier die ganze Liste, bevor Sie den Code in der App eingeben.",
    empty: "Keine Sammelüberweisung wartet auf einen Code.",
    summary: (count, total) =>
      count === 1 ? `1 Überweisung über ${total}` : `${count} Überweisungen über insgesamt ${total}`,
    payee: "Empfänger",
    purpose: "Zweck",
    amount: "Betrag",
    reject: "Ablehnen",
    ask: "Diese Überweisungen ablehnen?",
    effect: "Keine davon wird ausgeführt, und ihr Code wird ungültig.",
    rejected: "Die Überweisungen wurden abgelehnt.",
  },
);

const COLUMNS: readonly Column<Transfer>[] = [
  {
    title: t.payee,
    cell: ({ recipient, iban }) => (
      <div>
        <bdi>{recipient}</bdi>
        <div className="mono muted">{iban.replace(/.{4}(?!$)/g, "$& ")}</div>
      </div>
    ),
  },
  { title: t.purpose, cell: ({ purpose }) => purpose && <bdi>{purpose}</bdi> },
  { title: t.amount, kind: "amount", cell: ({ amount }) => local.cents(amount) },
];

export function WaitingBatches(): ReactNode {
  const query = useQuery({
    ...queryOf(api, BATCH_IDS),
    select: ({ viewer }) => viewer?.mainAccount?.unfinishedBatchIds ?? [],
    refetchInterval: REFRESH_MS,
  });
  return (
    <Section title={t.title} lead={query.data?.length ? t.lead : undefined}>
      <Loaded query={query}>
        {(ids) => (ids.length === 0 ? <Empty>{t.empty}</Empty> : ids.map((id) => <Batch key={id} id={id} />))}
      </Loaded>
    </Section>
  );
}

function Batch({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useOperation(api, BATCH, { id })}>
      {({ viewer }) => {
        const transfers = viewer?.mainAccount?.batchTransfer?.transfers ?? [];
        const [first] = transfers;
        const summary = t.summary(
          transfers.length,
          local.cents(transfers.reduce((sum, { amount }) => sum + amount, 0)),
        );
        return (
          first && (
            <div className="batch">
              <div className="heading">
                <h3>{summary}</h3>
                <Button look="danger" subject={summary} onClick={() => reject(first)}>
                  {t.reject}
                </Button>
              </div>
              <Table label={summary} columns={COLUMNS} items={transfers} keyOf={(transfer) => transfer.id} />
            </div>
          )
        );
      }}
    </Loaded>
  );
}

/** Canceling one transfer of a waiting batch cancels them all. */
async function reject({ id: transferId }: Transfer): Promise<void> {
  const onSubmit = (): Promise<unknown> => request(api, CANCEL, { transferId });
  await openForm({ title: t.ask, lead: t.effect, submit: t.reject, isDangerous: true, onSubmit });
  showToast(t.rejected);
}
