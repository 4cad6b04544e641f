import { afterAll, expect, test } from "vitest";
import { EVENT_TYPES, TYPES_FOR_CLIENTS } from "../../../src/core/events/types.ts";
import { anyIban, camt, STRANGER } from "../../domains/clearing/camt.ts";
import { operatorOf } from "../../domains/clearing/operator.ts";
import { outcomes, refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { cardNetwork, VIRTUAL } from "../../support/card-network.ts";
import { PAYEE } from "../../support/customer.ts";
import { YEAR } from "../../support/days.ts";
import { documentedEventTypes, readToEnd } from "../../support/events.ts";
import { startPrivateBank } from "../../support/private-bank.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";

const bank = await startPrivateBank();
const [network, operator] = [cardNetwork(bank), operatorOf(bank)];
afterAll(() => bank.stop());

const asOperator = (...call) => bank.admin(...call);
let cursor = null;

/** The payloads of the events since the last call, as `[type, data]`, sorted by type. */
async function newEvents() {
  const read = await readToEnd(asOperator, cursor);
  cursor = read.cursor;
  return read.events
    .map((event) => JSON.parse(event.payload))
    .map(({ type, data }) => [type, data])
    .sort(([one], [other]) => one.localeCompare(other, "en"));
}

async function newCustomer(balance = 0) {
  const customer = await bank.customer({ balance });
  await newEvents();
  return { customer, customerId: customer.id };
}

/** Makes a request and repeats it, as a caller does who has lost the reply. */
const twice = (call) => call().then(() => call());
const anyId = expect.any(String);

test("a booking writes one event, however often it is asked for", async () => {
  const { customer, customerId } = await newCustomer();
  const id = await twice(() => customer.book({ amount: 500, reference: "once" }));
  expect(await newEvents()).toEqual([["transaction.created", { id, customerId }]]);
});

test("a transfer writes its events when it is confirmed, settled and returned, and no others on a repeat", async () => {
  const { customer, customerId } = await newCustomer(500);
  const order = await customer.order({ amount: 500, purpose: "Rent" });
  expect(await newEvents()).toEqual([]);

  const { id } = await twice(() => customer.confirm(order));
  const [{ id: paymentId }] = await operator.payments(customer);
  const transfer = { id, customerId, transferType: "SEPA_TRANSFER" };
  expect(await newEvents()).toEqual([
    ["payment.created", { id: paymentId, customerId, status: "PENDING", transferId: id, isInstant: false }],
    ["transaction.created", { id: anyId, customerId }],
    ["transfer.updated", { ...transfer, status: "CONFIRMED" }],
  ]);

  await twice(() => bank.admin(`mutation { settlePayments(ids: ["${paymentId}"]) { id } }`));
  expect(await newEvents()).toEqual([["transfer.updated", { ...transfer, status: "BOOKED" }]]);

  await twice(() => bank.admin(`mutation { returnPayment(id: "${paymentId}", reason: "AC04") { id } }`));
  expect(await newEvents()).toEqual([
    ["transaction.created", { id: anyId, customerId }],
    ["transfer.returned", { ...transfer, status: "RETURNED", paymentId }],
    ["transfer.updated", { ...transfer, status: "BOOKED" }],
  ]);
});

test("a transfer that is rolled back for lack of funds leaves no event", async () => {
  const { customer } = await newCustomer(500);
  const orders = [await customer.order({ amount: 500 }), await customer.order({ amount: 500 })];
  const calls = orders.map((order) => () => customer.confirm(order));
  const raced = await raceBehindLock(bank, rowLock("accounts", customer.id), calls);
  expect(await outcomes(raced)).toEqual({ ok: 1, TRANSFER_INSUFFICIENT_FUNDS: 1 });
  await refusal(customer.order({ amount: 1 }));
  expect((await newEvents()).map(([type]) => type)).toEqual([
    "payment.created",
    "transaction.created",
    "transfer.updated",
  ]);
});

test("the scheduler writes order.failed once, with its reason, also when two runs overlap", async () => {
  const { customer, customerId } = await newCustomer();
  const { id } = await customer.transfer({ amount: 500, executeAt: `${YEAR}-06-14` });
  const order = { id, customerId, transferType: "TIMED_ORDER" };
  expect(await newEvents()).toEqual([["transfer.updated", { ...order, status: "SCHEDULED" }]]);

  const run = () => customer.advanceClock(`${YEAR}-06-15`);
  await Promise.all(await raceBehindLock(bank, rowLock("transfers", id), [run, run]));
  expect(await newEvents()).toEqual([
    ["order.failed", { ...order, status: "FAILED", reason: "INSUFFICIENT_FUNDS" }],
    ["transfer.updated", { ...order, status: "FAILED" }],
  ]);
});

test("a card, and each decision on its payments, writes one event", async () => {
  const { customer, customerId } = await newCustomer(10_000);
  const model = customer.sdk().models.card;
  const card = await model.create(VIRTUAL);
  const cardId = card.id;
  expect(await newEvents()).toEqual([["card.created", { id: cardId, customerId, status: "ACTIVE" }]]);

  const pay = async (amount, more) => twice(() => network.authorize(card, amount, more));
  const approved = await pay(100, { reference: "a" });
  expect(await newEvents()).toEqual([
    ["card_payment.authorized", { id: approved.id, customerId, cardId, status: "RESERVED" }],
  ]);

  const declined = { customerId, cardId, status: "DECLINED" };
  const uncovered = await pay(10_000, { reference: "b" });
  expect(await newEvents()).toEqual([
    ["card_payment.declined", { ...declined, id: uncovered.id, reason: "INSUFFICIENT_FUNDS" }],
  ]);

  await model.changeStatus({ id: cardId, action: "BLOCK" });
  await model.changeStatus({ id: cardId, action: "UNBLOCK" });
  expect(await newEvents()).toEqual([
    ["card.updated", { id: cardId, customerId, status: "BLOCKED" }],
    ["card.updated", { id: cardId, customerId, status: "ACTIVE" }],
  ]);

  const suspect = await pay(100, { reference: "c", suspectedFraud: true });
  expect(await newEvents()).toEqual([
    ["card_payment.declined", { ...declined, id: suspect.id, reason: "FRAUD_SUSPECTED" }],
    ["fraud_case.opened", { id: suspect.fraudCaseId, customerId, cardId, status: "PENDING" }],
  ]);
});

test("a changed profile or lock writes customer.updated, and a new password only revokes", async () => {
  const { customer, customerId } = await newCustomer();
  const subject = { id: customerId, customerId };
  await twice(() => customer.run("mutation { updateTaxSettings(settings: { taxRate: 17 }) { __typename } }"));
  await twice(() => bank.admin(`mutation { lockAccount(customerId: "${customerId}", reason: "Why") { id } }`));
  await twice(() => bank.admin(`mutation { unlockAccount(customerId: "${customerId}") { id } }`));
  expect(await newEvents()).toEqual([
    ["customer.updated", subject],
    ["customer.updated", { ...subject, status: "LOCKED" }],
    ["customer.updated", { ...subject, status: "UNLOCKED" }],
  ]);

  await bank.admin(`mutation { setPassword(customerId: "${customerId}", password: "${PASSWORD}") { id } }`);
  expect(await newEvents()).toEqual([["grant.revoked", { id: anyId, customerId, clientId: "sandbox" }]]);
});

test("an import writes an event for each booked and each unmatched entry, and none when it is repeated", async () => {
  const { customer, customerId } = await newCustomer();
  const credit = { amount: 700, code: "RCDT/ESCT", debtor: PAYEE.recipient, from: STRANGER };
  const file = camt(anyIban(), [
    { ...credit, reference: "1", to: customer.iban },
    { ...credit, reference: "2", to: anyIban() },
  ]);
  await twice(() => operator.import(file));
  const [entry] = await operator.entries({ status: "UNMATCHED" });
  expect(await newEvents()).toEqual([
    ["bank_entry.unmatched", { id: entry.id, customerId: null, status: "UNMATCHED" }],
    ["transaction.created", { id: anyId, customerId }],
  ]);
});

test("the types in the SQL, in TypeScript and in the docs agree, and so do their scopes", async () => {
  const documented = documentedEventTypes();
  expect(documented.map(({ type }) => type).sort()).toEqual(EVENT_TYPES.toSorted());
  const scopes = await bank.sql("select type, event_scope(type) as scope from unnest($1::text[]) as type", [
    documented.map(({ type }) => type),
  ]);
  expect(scopes).toEqual(documented.map(({ type, seenBy }) => ({ type, scope: /`(\w+)`/.exec(seenBy)?.[1] ?? null })));
  expect(documented.flatMap(({ type, seenBy }) => (seenBy === "No client" ? [] : type)).sort()).toEqual(
    TYPES_FOR_CLIENTS.toSorted(),
  );

  // A test event is the only one that TypeScript writes. Names that start with `kontor.` are settings.
  const written = await bank.sql(`
    select distinct (regexp_matches(prosrc, '''(?!kontor\\.)([a-z_]+\\.[a-z_]+)''', 'g'))[1] as type from pg_proc
    where pronamespace = 'public'::regnamespace and prosrc ~ 'emit_event|insert into events'`);
  expect([...written.map(({ type }) => type), "webhook.test"].sort()).toEqual(EVENT_TYPES.toSorted());
});
