import { afterAll, expect, onTestFinished, test } from "vitest";
import { limits } from "../../../src/platform/limits.ts";
import { codeIn, startProduction } from "../../production/production-bank.ts";
import { deviceKeys, userRoute } from "../../support/device.ts";

const { bank, twilio, onboard, stop } = await startProduction();
afterAll(stop);

const NEWEST = "id = (select max(id) from messages where customer_id = $1)";
const change = (customer, assignment) => bank.sql(`update messages set ${assignment} where ${NEWEST}`, [customer.id]);
async function outboxRow(customer) {
  const [row] = await bank.sql(
    `select body, code, attempts, sent_at is not null as "isSent", next_attempt_at is null as "isOver",
       next_attempt_at > now() + interval '100 seconds' as "isLeftToCron"
     from messages where ${NEWEST}`,
    [customer.id],
  );
  return row;
}

test.concurrent("a 429 and a 503 are retried with a growing pause, without waiting for cron", async ({ expect }) => {
  const customer = await onboard();
  twilio.script(customer.mobileNumber, [429, 20429], [503, 20503]);
  await customer.placeOrder({ amount: 100 });

  // Once sent, the outbox no longer holds the code.
  await expect.poll(() => outboxRow(customer)).toMatchObject({ isSent: true, isOver: true, body: "", code: null });
  const [first, second, third] = customer.sms();
  expect(customer.sms().map((request) => request.status)).toEqual([429, 503, 201]);
  expect(second.at - first.at).toBeGreaterThan(1_900);
  expect(third.at - second.at).toBeGreaterThan(3_900);
  expect(third.Body).toBe(first.Body);
  // Twilio is told to drop it when the code's five minutes are up.
  expect(Number(third.ValidityPeriod)).toBeLessThan(296);
});

test.concurrent("another 4xx is final, and is logged by its number alone", async ({ expect }) => {
  const customer = await onboard();
  twilio.script(customer.mobileNumber, [400, 21614]);
  await customer.placeOrder({ amount: 100 });

  await expect.poll(() => outboxRow(customer)).toMatchObject({ isSent: false, isOver: true, attempts: 1, body: "" });
  await expect.poll(() => bank.log.join()).toContain('"status":400,"twilioError":21614');
  expect(bank.log.join()).not.toContain(customer.mobileNumber);
});

test.concurrent("a code that has expired is not sent again", async ({ expect }) => {
  const customer = await onboard();
  twilio.script(customer.mobileNumber, () => change(customer, "expires_at = now()").then(() => [500, 20500]));
  await customer.placeOrder({ amount: 100 });

  await expect.poll(() => outboxRow(customer)).toMatchObject({ isSent: false, isOver: true, body: "" });
  expect(customer.sms()).toHaveLength(1);
});

test("through a long outage the order stands, and overlapping cron runs then send its code once", async () => {
  const customer = await onboard();
  // With this many attempts behind it, the next pause is longer than a request may live.
  twilio.script(customer.mobileNumber, () => change(customer, "attempts = 7").then(() => "hang up"), "hang up");
  const { confirmationId } = await customer.placeOrder({ amount: 700 });
  await expect.poll(() => outboxRow(customer)).toMatchObject({ isSent: false, isLeftToCron: true });
  expect(await customer.run("{ viewer { unfinishedTransfers { amount } } }")).toEqual({
    unfinishedTransfers: [{ amount: 700 }],
  });

  await change(customer, "next_attempt_at = now()");
  await Promise.all([bank.runCron(), bank.runCron()]);
  expect(customer.sms().map((request) => request.status)).toEqual([undefined, undefined, 201]);
  await customer.confirm({ confirmationId, code: codeIn(customer.sms()[2]) });
  expect(await customer.balance()).toBe(9_300);
});

test("a customer without push gets an alert by SMS, and alerts leave the hourly limit to the codes", async () => {
  const customer = await onboard();
  await bank.sql(
    `select queue_message($1, '{"en": "An alert."}', channel => 'SMS', is_delivered => true) from generate_series(1, $2::integer)`,
    [customer.id, limits.smsPerHour],
  );
  await customer.book({ amount: -50_000, mandateNumber: "M1" });
  await expect.poll(() => outboxRow(customer)).toMatchObject({ isSent: true, body: "" });
  expect(customer.sms()).toMatchObject([
    { Body: "Kontor: A direct debit of EUR 500.00 was returned: insufficient funds." },
  ]);

  // These leave the app room for exactly one more code.
  await customer.placeOrder({ amount: 100 });
  await bank.sql(
    `insert into messages (customer_id, channel, body, next_attempt_at, budget)
     select $1, 'SMS', '', null, budget from messages, generate_series(3, $2::integer) where ${NEWEST}`,
    [customer.id, limits.smsPerHour],
  );
  await customer.placeOrder({ amount: 100 });
  await expect(customer.placeOrder({ amount: 100 })).rejects.toThrow("SMS an hour");

  // Login and pairing have a budget of their own.
  const pairing = await userRoute(bank, customer.token, "POST", "/devices", { name: "Phone", key: deviceKeys().key });
  expect(pairing.body).toHaveProperty("deviceId");
});

test("cron purges old messages, and keeps those that are recent or unsent", async () => {
  const { id } = await bank.createCustomer();
  await bank.sql(
    `insert into messages (customer_id, channel, body, once_key, created_at, next_attempt_at)
     select $1, 'SMS', body, body, now() - make_interval(days => age), next
     from (values ('old', 41, null), ('recent', 36, null), ('unsent', 41, now() + interval '1 hour')) as given (body, age, next)`,
    [id],
  );
  await bank.runCron();
  expect(await bank.sql("select body from messages where customer_id = $1 order by id", [id])).toEqual([
    { body: "recent" },
    { body: "unsent" },
  ]);
});

test("the sender can be a Messaging Service, and the text starts with the bank's own name", async () => {
  const service = `MG${"a".repeat(32)}`;
  const production = await startProduction({ TWILIO_FROM: service, BANK_NAME: "Bank für Beispiele" });
  onTestFinished(production.stop);

  const sent = production.twilio.requestsTo((await production.onboard()).mobileNumber);
  const pairing = sent.find(({ Body }) => Body.includes("pairing"));
  expect([pairing.MessagingServiceSid, pairing.From]).toEqual([service, undefined]);
  expect(pairing.Body).toMatch(/^Bank für Beispiele: \d{6} approves pairing/);
});
