import { describe, expect, test } from "vitest";
import { refusal, times } from "../../support/api.ts";
import { PAYEE } from "../../support/customer.ts";
import { YEAR } from "../../support/days.ts";
import { bank } from "../../support/shared-bank.ts";

const toPayee = (...amounts) => amounts.map((amount) => ({ ...PAYEE, amount }));

describe("a batch", () => {
  test("has one code, is ACCEPTED, and is SUCCESSFUL once all are booked", async () => {
    const [customer, friend] = [await bank.customer({ balance: 600 }), await bank.customer()];
    const { transfer: model } = customer.sdk().models;
    const id = await model.createMany([...toPayee(100, 200), { recipient: "Friend", iban: friend.iban, amount: 300 }]);
    expect(await customer.messages()).toMatchObject([{ body: expect.stringContaining("3 transfers of EUR 6.00") }]);

    const code = await customer.latestCode();
    const [batch] = await Promise.all(times(5, () => model.confirmMany(id, code)));
    expect(batch).toMatchObject({
      status: "ACCEPTED",
      transfers: [{ status: "CONFIRMED" }, { amount: 200 }, { status: "BOOKED" }],
    });
    expect([await customer.balance(), await friend.balance()]).toEqual([0, 300]);

    await customer.advanceClock(`${YEAR}-01-01`);
    expect(await customer.account(`batchTransfer(id: "${id}") { status }`)).toEqual({
      batchTransfer: { status: "SUCCESSFUL" },
    });
    expect(await friend.account(`batchTransfer(id: "${id}") { status }`)).toEqual({ batchTransfer: null });
  });

  test("names its first payees in the SMS, shows all while it waits, and is canceled as a whole", async () => {
    const customer = await bank.customer({ balance: 1_500 });
    const { transfer: model } = customer.sdk().models;
    const single = await model.createMany(toPayee(499));
    const id = await model.createMany(toPayee(100, 200, 300, 400, 500));
    const to = `to ${PAYEE.recipient} (${PAYEE.iban})`;
    const [many, one] = await customer.messages();
    expect(one.body).toContain(`approves a transfer of EUR 4.99 ${to}.`);
    expect(many.body).toContain(
      `5 transfers of EUR 15.00 in total: EUR 1.00 ${to}, EUR 2.00 ${to}, EUR 3.00 ${to}, and 2 more of EUR 9.00.`,
    );

    const read = () =>
      customer.account(`unfinishedBatchIds batchTransfer(id: "${id}") { status transfers { id status } }`);
    const { unfinishedBatchIds, batchTransfer } = await read();
    expect(unfinishedBatchIds).toEqual([id, single]);
    await model.cancelTransfer("SEPA_TRANSFER", batchTransfer.transfers[3].id);
    expect(await read()).toMatchObject({
      unfinishedBatchIds: [single],
      batchTransfer: { status: "FAILED", transfers: times(5, () => ({ status: "CANCELED" })) },
    });
    expect(await refusal(model.confirmMany(id, many.code))).toMatchObject({ status: 409 });
  });

  test("debits none if it cannot debit all", async () => {
    const customer = await bank.customer({ balance: 300 });
    const { transfer: model } = customer.sdk().models;
    const id = await model.createMany(toPayee(100, 200));
    const code = await customer.latestCode();
    await customer.transfer({ amount: 1 });

    expect(await refusal(model.confirmMany(id, code))).toMatchObject({
      status: 400,
      type: expect.stringMatching(/insufficient-funds$/),
    });
    expect(await customer.balance()).toBe(299);
  });

  test("names the item that is wrong, and sends nothing", async () => {
    const customer = await bank.customer({ balance: 300 });
    const refused = async (transfers) => (await refusal(customer.sdk().models.transfer.createMany(transfers))).message;

    expect(await refused([...toPayee(1), { ...PAYEE, amount: 1, iban: "DE00" }])).toMatch(/^transfers\[1\]\.iban/);
    expect(await refused([...toPayee(1), { ...PAYEE, amount: 1, iban: customer.iban }])).toMatch(
      /^transfers\[1\]\.iban/,
    );
    expect(await refused(toPayee(100, 200, 1))).toMatch(/^transfers\[2\]\.amount/);
    expect(await refused(toPayee(1, "2"))).toMatch(/^transfers\[1\]\.amount/);
    expect(await refused([])).toMatch(/^transfers: .*at least 1/);
    expect(await refused(toPayee(...times(1001, () => 1)))).toMatch(/^transfers: .*at most 1000/);
    expect(await customer.messages()).toEqual([]);
  });

  test("holds a thousand transfers", async () => {
    const customer = await bank.customer({ balance: 1000 });
    const { transfer: model } = customer.sdk().models;
    const id = await model.createMany(toPayee(...times(1000, () => 1)));
    expect((await model.confirmMany(id, await customer.latestCode())).transfers).toHaveLength(1000);
    expect(await customer.balance()).toBe(0);
  });
});

describe("an Idempotency-Key", () => {
  const key = { "Idempotency-Key": "invoice-7" };

  test("makes retries return the first result and send no second SMS, even once the money is gone", async () => {
    const customer = await bank.customer({ balance: 100 });
    const orders = await Promise.all(times(8, () => customer.order({ amount: 100 }, key)));
    expect(new Set(orders.map((order) => order.confirmationId)).size).toBe(1);

    await customer.confirm(orders[0]);
    expect(await customer.order({ amount: 100 }, key)).toEqual(orders[0]);
    expect(await customer.messages()).toHaveLength(1);
  });

  test("is a 409 with other input, belongs to one user, and is not used up by a refusal", async () => {
    const [customer, other] = [await bank.customer({ balance: 100 }), await bank.customer({ balance: 100 })];
    expect(await refusal(customer.order({ amount: 101 }, key))).toMatchObject({ status: 400 });
    const first = await customer.order({ amount: 1 }, key);

    expect(await refusal(customer.order({ amount: 2 }, key))).toMatchObject({ status: 409, field: "Idempotency-Key" });
    expect((await other.order({ amount: 1 }, key)).confirmationId).not.toBe(first.confirmationId);
    expect(await refusal(customer.order({ amount: 1 }, { "Idempotency-Key": "k".repeat(256) }))).toMatchObject({
      status: 400,
    });
  });

  test("covers each order of a request that creates several", async () => {
    const customer = await bank.customer({ balance: 100 });
    const both = `mutation ($one: CreateTransferInput!, $many: [CreateSepaTransferInput!]!) {
      createTransfer(transfer: $one) { confirmationId }
      createTransfers(transfers: $many) { confirmationId }
    }`;
    const send = () => customer.api.send(both, { one: toPayee(1)[0], many: toPayee(2, 3) }, key);
    expect(await send()).toEqual(await send());
    expect(await customer.messages()).toHaveLength(2);
  });
});
