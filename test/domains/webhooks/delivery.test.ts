import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { startPrivateBank } from "../../support/private-bank.ts";
import { startReceiver, verify } from "../../support/receiver.ts";

let bank;
beforeAll(async () => {
  bank = await startPrivateBank();
});
afterAll(() => bank?.stop());

test("the operator and a client each get a signed transaction.created within a second, with no cron run", async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  const customer = await bank.customer();
  const client = await customer.client();
  const create = (owner) =>
    bank.admin(
      `mutation { createWebhook(${owner} url: "${receiver.url}", types: ["transaction.created"]) { id secret } }`,
    );
  const [operators, clients] = [
    await create(""),
    await create('clientId: "sandbox",'),
    await create(`clientId: "${client.id}",`),
  ];

  const id = await customer.book({ amount: 500 });
  const bookedAt = Date.now();
  await expect.poll(() => receiver.accepted()).toHaveLength(2);

  const { edges } = await bank.admin("{ events { edges { node { id type timestamp subjectId } } } }");
  const { node } = edges.find((edge) => edge.node.subjectId === id);
  const expected = {
    id: node.id,
    type: "transaction.created",
    timestamp: node.timestamp,
    data: { id, customerId: customer.id },
  };
  for (const { secret } of [operators, clients]) {
    const signed = receiver.requests.filter((request) => {
      try {
        return verify(secret, request);
      } catch {
        return false;
      }
    });
    expect(signed.map((request) => request.event)).toEqual([expected]);
    expect(signed[0].at - bookedAt).toBeLessThan(1000);
  }
  expect(bank.log.filter((line) => line.includes('"error"'))).toEqual([]);
});
