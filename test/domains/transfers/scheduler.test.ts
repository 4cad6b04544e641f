import { afterAll, expect, test } from "vitest";
import { times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { YEAR } from "../../support/days.ts";
import { startInstance } from "../../support/instance.ts";
import { startPrivateBank } from "../../support/private-bank.ts";

const bank = await startPrivateBank({ AUTO_SETTLE: "off" });
const secondWorker = await startInstance(bank.databaseUrl, { AUTO_SETTLE: "off" });
afterAll(() => Promise.all([bank.stop(), secondWorker.stop()]));

/** Time passes while cron is down. `advanceClock` would run the orders on its way. */
const sleepUntil = (customer, day) =>
  bank.sql("update accounts set clock_offset_ms = extract(epoch from $2::timestamptz - now()) * 1000 where id = $1", [
    customer.id,
    `${YEAR}-${day}`,
  ]);

const copyOrder = (id, copies) =>
  bank.sql(
    `insert into transfers (id, account_id, type, status, recipient, iban, amount_cents, execute_at, reoccurrence, next_run_month, next_occurrence)
     select gen_random_uuid(), account_id, type, status, recipient, iban, amount_cents, execute_at, reoccurrence, next_run_month, next_occurrence
     from transfers, generate_series(1, $2) where id = $1`,
    [id, copies],
  );

test("overlapping runs on two Workers catch up, and pay each occurrence once", async () => {
  const [customer, payee] = [await bank.customer({ balance: 10_000 }), await bank.customer()];
  const { id } = await customer.transfer({
    amount: 1,
    iban: payee.iban,
    executeAt: `${YEAR}-01-31`,
    reoccurrence: "MONTHLY",
  });
  await copyOrder(id, 149);
  await sleepUntil(customer, "04-15");

  await Promise.all([bank.runCron(), secondWorker.runCron(), bank.runCron()]);
  await bank.runCron();
  expect([await customer.balance(), await payee.balance()]).toEqual([10_000 - 450, 450]);
  expect(await bank.audit()).toEqual(BALANCED);
});

test("an order that is canceled after the scheduler has read it is not paid", async () => {
  const customer = await bank.customer({ balance: 100 });
  const { id } = await customer.transfer({ amount: 100, executeAt: `${YEAR}-06-14` });
  await sleepUntil(customer, "06-15");

  secondWorker.proxy.interfere = async (queries) => {
    if (queries.some((sql) => sql.includes("run_orders")))
      await customer.sdk().models.transfer.cancelTransfer("TIMED_ORDER", id);
  };
  await secondWorker.runCron();
  secondWorker.proxy.interfere = () => undefined;
  expect([await customer.findOrder(id, "TIMED_ORDER"), await customer.balance()]).toEqual([
    { status: "CANCELED" },
    100,
  ]);
});

test("canceling while the scheduler runs either pays or cancels, never half", async () => {
  const customer = await bank.customer({ balance: 100 });
  await copyOrder((await customer.transfer({ amount: 1, executeAt: `${YEAR}-06-14` })).id, 29);
  const { transfer: model } = customer.sdk().models;
  const { items } = await model.fetch({ type: "TIMED_ORDER" });
  await sleepUntil(customer, "06-15");

  const [, ...cancellations] = await Promise.allSettled([
    secondWorker.runCron(),
    ...items.map(({ id }) => model.cancelTransfer("TIMED_ORDER", id)),
  ]);
  const statuses = (await model.fetch({ type: "TIMED_ORDER" })).items.map((order) => order.status);
  expect(statuses).toEqual(cancellations.map((result) => (result.status === "fulfilled" ? "CANCELED" : "EXECUTED")));
  expect(await customer.balance()).toBe(100 - statuses.filter((status) => status === "EXECUTED").length);
});

test("an order that fails unexpectedly holds up no other", async () => {
  const customer = await bank.customer({ balance: 100 });
  const broken = await customer.transfer({ amount: 13, executeAt: `${YEAR}-06-13` });
  await customer.transfer({ amount: 14, executeAt: `${YEAR}-06-14` });
  await bank.sql("alter table payments add constraint unlucky check (amount_cents <> 13)");
  await sleepUntil(customer, "06-15");

  await bank.runCron();
  expect([await customer.findOrder(broken.id, "TIMED_ORDER"), await customer.balance()]).toEqual([
    { status: "SCHEDULED" },
    86,
  ]);
  await expect.poll(() => bank.log.join()).toContain(broken.id);
});

const ORDERS = Number(process.env.ORDERS ?? 1_000);

test(`${ORDERS} orders that fall due on one day are paid in one run, at two round trips for each hundred`, async () => {
  const customers = await Promise.all(times(20, () => bank.customer({ balance: ORDERS / 20 })));
  for (const customer of customers) {
    await copyOrder((await customer.transfer({ amount: 1, executeAt: `${YEAR}-06-14` })).id, ORDERS / 20 - 1);
    await sleepUntil(customer, "06-15");
  }

  expect(await bank.countTrips(bank.runCron)).toBeLessThan(ORDERS / 50 + 30);
  expect(await Promise.all(customers.map((customer) => customer.balance()))).toEqual(times(20, () => 0));
  expect(await bank.audit()).toEqual(BALANCED);
}, 300_000);

test("with AUTO_SETTLE off, a transfer waits for the operator; with it on, for cron", async () => {
  const own = await startPrivateBank();
  const [settled, waiting] = [await own.customer({ balance: 1 }), await bank.customer({ balance: 1 })];
  const ids = [(await settled.transfer({ amount: 1 })).id, (await waiting.transfer({ amount: 1 })).id];
  await Promise.all([own.runCron(), bank.runCron(), waiting.advanceClock(`${YEAR}-01-01`)]);

  expect(await settled.findOrder(ids[0], "SEPA_TRANSFER")).toEqual({ status: "BOOKED" });
  expect(await waiting.findOrder(ids[1], "SEPA_TRANSFER")).toEqual({ status: "CONFIRMED" });
  await own.stop();
});
