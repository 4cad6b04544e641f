import { afterAll, beforeAll, expect, test } from "vitest";
import { pushStandIn } from "../core/messaging/push-service.ts";
import { cardNetwork, VIRTUAL } from "../support/card-network.ts";
import { startInstance } from "../support/instance.ts";
import { bank as sharedBank } from "../support/shared-bank.ts";

const { outboundService, webhook } = pushStandIn();
const inDays = (days) => new Date(Date.now() + days * 86_400_000);
let bank;

// No cron runs on this database, so only the request that queued a message can deliver it.
beforeAll(async () => {
  const settings = { PUSH_WEBHOOK_URL: webhook.url, PUSH_WEBHOOK_SECRET: "a webhook secret" };
  bank = await startInstance(sharedBank.databaseUrl, settings, { outboundService });
});
afterAll(() => bank?.stop());

const deliveredTo = ({ id }) =>
  webhook.received
    .map(({ body }) => JSON.parse(body).data)
    .filter(({ customerId }) => customerId === id)
    .map(({ body }) => body);

test.each([
  [
    "a returned direct debit",
    (customer) => customer.book({ amount: -5_000, mandateNumber: "M1" }),
    /^Kontor: A direct debit .* was returned/,
  ],
  [
    "an unpaid order",
    async (customer) => {
      await customer.transfer({ amount: 5_000, executeAt: inDays(2) });
      await customer.advanceClock(inDays(10));
    },
    /^Kontor: Your timed order .* was not paid/,
  ],
  [
    "a fraud case",
    async (customer) => {
      const card = await customer.run(`mutation { createCard(type: ${VIRTUAL.type}) { id } }`);
      await cardNetwork(bank).authorize(card, 1, { suspectedFraud: true });
    },
    /^Kontor: Was this you\?/,
  ],
])("the push message that SQL queues for %s is delivered without cron", async (_, cause, text) => {
  const customer = await bank.customer({ balance: 1_000 });
  await cause(customer);
  await expect.poll(() => deliveredTo(customer)).toEqual([expect.stringMatching(text)]);
});
