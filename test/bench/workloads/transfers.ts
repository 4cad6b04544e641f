import assert from "node:assert/strict";
import { times } from "../../support/api.ts";
import { BALANCED, type Bank } from "../../support/bank.ts";
import { type Customer, PAYEE } from "../../support/customer.ts";
import { connectTo, dataOf, interleave, type Post, ratio, secondsFor } from "../rig/measure.ts";
import { asRatio, judge, printTable, spread, type Target } from "../rig/report.ts";
import type { Rig } from "../rig/rig.ts";
import { settled } from "../rig/seed.ts";
import { connectStraight, copier, startRecorder } from "./recorded-sql.ts";

const ACCOUNTS = 50;
const WARM_UP_RUNS = 2;
const TRANSFER = { ...PAYEE, amount: 100, purpose: "Rechnung 2026-001" };
const ORDER = JSON.stringify({
  query: "mutation ($transfer: CreateTransferInput!) { createTransfer(transfer: $transfer) { confirmationId } }",
  variables: { transfer: TRANSFER },
});
const CONFIRM =
  "mutation ($id: String!, $code: String!) { confirmTransfer(confirmationId: $id, authorizationToken: $code) { id status } }";

/** Makes one transfer for each entry, and resolves with the seconds that ordering and confirming them took. */
type Pay = (payers: Customer[]) => Promise<number>;

export async function compareTransfers(rig: Rig): Promise<Target[]> {
  const { bank, effort } = rig;
  const customers = await Promise.all(times(ACCOUNTS, () => bank.customer({ balance: 100_000_000 })));
  const copiers = await settled(bank, await recordTransfers(rig, customers));
  const spreads = {
    [`${ACCOUNTS} accounts`]: times(effort.transfers, (index) => customers[index % ACCOUNTS]),
    "one hot account": times(effort.transfers, () => customers[0]),
  };

  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const distance of [rig.near, rig.far]) {
    await using stack = new AsyncDisposableStack();
    const post = connectTo(stack, (await rig.startKontor(stack, distance.endpointUrl)).api().url);
    const send = connectStraight(stack, distance.databaseUrl);
    const ways: Record<string, Pay> = {
      kontor: (payers) => payThroughKontor(bank, post, payers),
      straight: async (payers) => {
        const copies = payers.map((payer) => copiers.get(payer)());
        const step = (number: number) => secondsFor((index) => send(copies[index][number]), payers.length);
        return (await step(0)) + (await step(1));
      },
    };

    for (const [name, payers] of Object.entries(spreads)) {
      const measure = (pay: Pay) => transfersPerSecond(bank, pay, payers);
      if (payers === Object.values(spreads)[0]) await interleave(WARM_UP_RUNS, ways, measure);
      const { kontor, straight } = await interleave(effort.rounds, ways, measure);
      const share = ratio(kontor, straight);
      rows.push([distance.name, name, spread(kontor), spread(straight), asRatio(share)]);
      const workload = `Transfers on ${name}, ${distance.name}`;
      targets.push(judge(workload, "At least a third of straight SQL's rate", share, (value) => value >= 1 / 3));
    }
  }
  assert.deepEqual(await bank.audit(), BALANCED);

  printTable(
    "Confirmed transfers a second",
    ["Database", "Paid from", "Kontor", "The same SQL, straight", "Kontor's ratio"],
    rows,
    "A transfer is `createTransfer` and `confirmTransfer`. Fetching its SMS code is not timed.",
  );
  return targets;
}

/** Counts in the database, so that both ways are known to have moved the money. */
async function transfersPerSecond(bank: Bank, pay: Pay, payers: Customer[]): Promise<number> {
  const total = async () => Number((await bank.sql("select sum(balance_cents) from accounts"))[0].sum);
  const before = await total();
  const seconds = await pay(payers);
  assert.equal(before - (await total()), payers.length * TRANSFER.amount, "Not every transfer was paid.");
  return payers.length / seconds;
}

async function payThroughKontor(bank: Bank, post: Post, payers: Customer[]): Promise<number> {
  const ids: string[] = [];
  const ordering = await secondsFor(async (index) => {
    ids[index] = await order(post, payers[index]);
  }, payers.length);
  const codes = await codesOf(bank, ids);
  const confirming = await secondsFor((index) => confirm(post, payers[index], ids[index], codes), payers.length);
  return ordering + confirming;
}

async function order(post: Post, { token }: Customer): Promise<string> {
  return dataOf(await post(token, ORDER)).createTransfer.confirmationId;
}

async function confirm(post: Post, { token }: Customer, id: string, codes: Map<string, string>): Promise<void> {
  dataOf(await post(token, JSON.stringify({ query: CONFIRM, variables: { id, code: codes.get(id) } })));
}

/** An SMS does not name its confirmation, but one database transaction wrote both. */
async function codesOf(bank: Bank, confirmationIds: string[]): Promise<Map<string, string>> {
  const rows = await bank.sql(
    "select confirmations.id, code from confirmations join messages on messages.xmin = confirmations.xmin where confirmations.id = any ($1)",
    [confirmationIds],
  );
  return new Map(rows.map(({ id, code }) => [id, code]));
}

async function recordTransfers(rig: Rig, customers: Customer[]) {
  await using stack = new AsyncDisposableStack();
  const recorder = await startRecorder(stack, rig.near.endpointUrl);
  const post = connectTo(stack, (await rig.startKontor(stack, recorder.url)).api().url);

  async function record(customer: Customer) {
    let id = "";
    const ordering = await recorder.tripsOf(async () => {
      id = await order(post, customer);
    });
    const codes = await codesOf(rig.bank, [id]);
    return [ordering, await recorder.tripsOf(() => confirm(post, customer, id, codes))];
  }

  const copiers = new Map<Customer, ReturnType<typeof copier>>();
  for (const customer of customers) copiers.set(customer, copier(await record(customer), await record(customer)));
  return copiers;
}
