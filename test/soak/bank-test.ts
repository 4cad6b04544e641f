import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { migrate } from "../../src/node/local/migrate.ts";
import { startPostgres } from "../../src/node/local/postgres.ts";
import { SeededRandom } from "../../src/sandbox/seeded-random.ts";
import { times } from "../support/api.ts";
import { BALANCED } from "../support/bank.ts";
import { startInstance } from "../support/instance.ts";
import { killTree } from "../support/processes.ts";
import { watchEvents } from "./watch-events.ts";

const ACCOUNTS = 8;
const OPENING_CENTS = 100_00;
const CREATE = "mutation ($transfer: CreateTransferInput!) { createTransfer(transfer: $transfer) { confirmationId } }";
const CONFIRM =
  "mutation ($id: String!, $code: String!) { confirmTransfer(confirmationId: $id, authorizationToken: $code) { status } }";

/**
 * Jepsen's bank test. Clients move money between eight accounts through two Workers, while database requests and replies
 * are lost and Postgres is killed. The seed fixes the transfers; the timing is the machine's.
 */
export async function runBankTest({ transfers, kills, seed }) {
  const folder = mkdtempSync(join(tmpdir(), "kontor-soak-"));
  let postgres = await startPostgres(folder, "soak");
  await migrate(postgres.url);
  const workers = [await startInstance(postgres.url), await startInstance(postgres.url)];
  const [bank] = workers;
  const counts = {
    acknowledged: 0,
    refused: 0,
    abandoned: 0,
    retries: 0,
    lostRequests: 0,
    lostReplies: 0,
    kills: 0,
    audits: 0,
  };
  let watcher;

  try {
    watcher = await watchEvents(bank, seed + 2);
    const customers = await Promise.all(times(ACCOUNTS, () => bank.customer({ balance: OPENING_CENTS })));
    const [random, faults] = [new SeededRandom(seed), new SeededRandom(seed + 1)];
    const plan = times(transfers, (number) => {
      const from = random.between(0, ACCOUNTS - 1);
      const to = (from + random.between(1, ACCOUNTS - 1)) % ACCOUNTS;
      return {
        name: `T${number}`,
        from: customers[from],
        to: customers[to],
        amount: random.between(1, 40_00),
        givesUp: random.between(1, 4) === 1,
      };
    });
    for (const { proxy } of workers) {
      proxy.interfere = () => {
        proxy.trips.length = 0;
        const fault = { 1: "drop request", 2: "drop reply", 3: "drop reply" }[faults.between(1, 60)];
        if (fault) counts[fault === "drop reply" ? "lostReplies" : "lostRequests"] += 1;
        return fault;
      };
    }

    const anyWorker = () => faults.pick(workers);
    const persist = async (call, isOutage = (error) => error.status === 503) => {
      for (let tries = 0; ; tries += 1) {
        try {
          return await call();
        } catch (error) {
          if (!isOutage(error) || tries > 2000) throw error;
          counts.retries += 1;
          await sleep(Math.min(100, 5 * tries));
        }
      }
    };
    const sql = (text, values = []) =>
      persist(
        () => bank.sql(text, values),
        () => true,
      );

    async function send({ name, from, to, amount, givesUp }) {
      const as = () => anyWorker().api(from.token);
      const transfer = { recipient: name, iban: to.iban, amount, purpose: name };
      const { confirmationId: id } = await persist(() => as().run(CREATE, { transfer }, { "Idempotency-Key": name }));
      const inbox = await persist(() =>
        anyWorker().admin("query ($id: ID!) { messages(customerId: $id, first: 100) { body code } }", { id: from.id }),
      );
      const texts = inbox.filter((message) => message.body.includes(` to ${name} (`));
      expect(texts).toHaveLength(1);

      const confirm = () => as().run(CONFIRM, { id, code: texts[0].code });
      if (!givesUp) return persist(confirm).then(() => "acknowledged");
      return confirm().then(
        () => "acknowledged",
        (error) => (error.status === 503 ? "abandoned" : Promise.reject(error)),
      );
    }

    async function audit() {
      expect(await persist(() => anyWorker().audit())).toEqual(BALANCED);
      const [row] = await sql(
        "select sum(balance_cents)::int as total, min(balance_cents) >= 0 as covered from accounts",
      );
      expect(row).toEqual({ total: ACCOUNTS * OPENING_CENTS, covered: true });
      counts.audits += 1;
    }

    const queue = [...plan];
    const killAt = new Set(times(kills, (index) => plan[Math.floor(((index + 1) * transfers) / (kills + 1))]));
    let restarting = Promise.resolve();
    const restart = async () => {
      killTree(postgres.process.pid);
      await postgres.stop();
      postgres = await startPostgres(folder, "soak", Number(new URL(postgres.url).port));
      counts.kills += 1;
    };
    async function client() {
      for (let next = queue.shift(); next; next = queue.shift()) {
        if (killAt.has(next)) restarting = restarting.then(restart);
        next.outcome = await send(next).catch((error) =>
          error.code === "TRANSFER_INSUFFICIENT_FUNDS" ? "refused" : Promise.reject(error),
        );
        counts[next.outcome] += 1;
      }
    }
    async function auditor() {
      while (queue.length > 0) {
        await audit();
        await persist(() => watcher.readOn(anyWorker()));
        await sleep(250);
      }
    }
    await Promise.all([auditor(), ...times(12, client)]).finally(() => {
      queue.length = 0;
      return restarting;
    });

    await audit();
    const booked = Map.groupBy(
      await sql("select purpose, account_id, amount_cents from transactions order by amount_cents"),
      (row) => row.purpose,
    );
    for (const { name, from, to, amount, outcome } of plan) {
      const legs = (booked.get(name) ?? []).map((row) => [row.account_id, row.amount_cents]);
      const once = [
        [from.id, -amount],
        [to.id, amount],
      ];
      expect(
        { acknowledged: [once], refused: [[]], abandoned: [once, []] }[outcome],
        `${name} was ${outcome}`,
      ).toContainEqual(legs);
    }
    const [{ lowest }] = await sql(
      "select min(balance)::int as lowest from (select sum(amount_cents) over (partition by account_id order by sequence) as balance from transactions) as history",
    );
    expect(lowest).toBeGreaterThanOrEqual(0);
    // The faults end here, because cron would log each of them as an error.
    for (const { proxy } of workers) proxy.interfere = () => {};
    await persist(() => watcher.readOn(anyWorker()));
    const deliveryCounts = await watcher.finish(sql);
    expect(workers.flatMap((worker) => worker.log).filter((line) => line.includes('"level":"error"'))).toEqual([]);
    return { ...counts, ...deliveryCounts };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    watcher?.stop();
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
