import { expect, test } from "vitest";
import { refusal, times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { YEAR } from "../../support/days.ts";
import { bank } from "../../support/shared-bank.ts";

const paymentsOf = async ({ id }) =>
  (
    await bank.admin("query ($id: ID) { payments(customerId: $id) { edges { node { id status amount } } } }", { id })
  ).edges.map((edge) => edge.node);
const settle = (...ids) => bank.admin("mutation ($ids: [ID!]!) { settlePayments(ids: $ids) { status } }", { ids });
const sendBack = (id) =>
  bank.admin('mutation ($id: ID!) { returnPayment(id: $id, reason: "AC04") { status returnReason } }', { id });

test("the operator settles a payment, and its transfer is BOOKED", async () => {
  const customer = await bank.customer({ balance: 500 });
  const { id } = await customer.transfer({ amount: 200 });
  const [payment] = await paymentsOf(customer);
  expect(payment).toMatchObject({ status: "PENDING", amount: 200 });
  expect(await refusal(settle(payment.id, "unknown"))).toMatchObject({ status: 404, field: "ids[1]" });

  expect(await Promise.all(times(3, () => settle(payment.id)))).toEqual(times(3, () => [{ status: "SETTLED" }]));
  expect(await customer.findOrder(id, "SEPA_TRANSFER")).toEqual({ status: "BOOKED" });
});

test("a return credits the customer once, whatever races it", async () => {
  const customer = await bank.customer({ balance: 500 });
  const transfer = await customer.transfer({ amount: 200 });
  const [{ id }] = await paymentsOf(customer);
  await Promise.all(times(10, (index) => (index % 2 ? settle(id) : sendBack(id))));

  expect(await sendBack(id)).toEqual({ status: "RETURNED", returnReason: "AC04" });
  expect((await customer.transactions("amount type"))[0]).toEqual({ amount: 200, type: "SEPA_CREDIT_TRANSFER_RETURN" });
  expect(await customer.findOrder(transfer.id, "SEPA_TRANSFER", "returnReason")).toEqual({ returnReason: "AC04" });
  expect(await customer.balance()).toBe(500);
  expect(await bank.audit()).toEqual(BALANCED);
});

test.each([
  ["DE93999999990000000001", "AC01"],
  ["DE12999999990000000004", "AC04"],
  ["DE55999999990000000006", "AC06"],
])("in a sandbox a payment to %s comes back with %s", async (iban, reason) => {
  const customer = await bank.customer({ balance: 500 });
  await customer.transfer({ amount: 200, iban });
  await customer.advanceClock(`${YEAR}-01-01`);
  expect((await customer.transactions("amount purpose"))[0]).toEqual({ amount: 200, purpose: `Returned (${reason})` });
});

test("a locked account receives money and sends none, until it is unlocked", async () => {
  const customer = await bank.customer({ balance: 500 });
  const timed = await customer.transfer({ amount: 1, executeAt: `${YEAR}-06-14` });
  const order = await customer.order({ amount: 100 });
  const setLock = (mutation) =>
    bank.admin(`mutation ($id: ID!) { ${mutation}(customerId: $id) { lockedAt } }`, { id: customer.id });

  expect((await setLock("lockAccount")).lockedAt).not.toBeNull();
  expect(await refusal(customer.confirm(order))).toMatchObject({ status: 403, code: "ACCOUNT_LOCKED" });
  expect(await refusal(customer.order({ amount: 1 }))).toMatchObject({ code: "ACCOUNT_LOCKED" });
  await customer.book({ amount: 50 });
  await customer.advanceClock(`${YEAR}-07-01`);
  expect(await customer.findOrder(timed.id, "TIMED_ORDER")).toEqual({ status: "FAILED" });

  expect(await setLock("unlockAccount")).toEqual({ lockedAt: null });
  await customer.confirm(order);
  expect(await customer.balance()).toBe(450);
});
