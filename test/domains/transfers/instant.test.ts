import { expect, test } from "vitest";
import { outcomes, refusal } from "../../support/api.ts";
import { YEAR } from "../../support/days.ts";
import { pairDevice } from "../../support/device.ts";
import { codeBlocks } from "../../support/docs.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

const type = "INSTANT_CREDIT_TRANSFER";
const CLOSED = "DE12999999990000000004";
const SILENT = "DE44999999990000000010";
const OVER_LIMIT = "TRANSFER_OVER_INSTANT_LIMIT";
const [ORDER, SET_LIMITS] = codeBlocks("instant-transfers.md", "graphql");

const limitsOf = async (customer) =>
  (await customer.account("instantLimits { perTransfer perDay usedToday }")).instantLimits;
const setLimits = (customer, limits, how = {}) =>
  customer.run(
    `mutation ($limits: InstantLimitsInput!, $deliveryMethod: DeliveryMethod, $deviceId: String) {
      setInstantLimits(limits: $limits, deliveryMethod: $deliveryMethod, deviceId: $deviceId) {
        confirmationId stringToSign limits { perTransfer perDay }
      }
    }`,
    { limits, ...how },
  );
const confirmLimits = (customer, proof) =>
  customer.run(
    `mutation ($confirmationId: String!, $code: String, $deviceId: String, $signature: String) {
      confirmInstantLimits(confirmationId: $confirmationId, authorizationToken: $code, deviceId: $deviceId, signature: $signature) {
        perTransfer perDay
      }
    }`,
    proof,
  );
const raise = async (customer, limits) => ({
  ...(await setLimits(customer, limits)),
  code: await customer.latestCode(),
});
const ended = (customer, { id }) => expect.poll(() => customer.findOrder(id, type, "status returnReason"));

test("a sandbox answers an instant transfer with no cron run, and leaves other payments waiting", async () => {
  const customer = await bank.customer({ balance: 20_000 });
  const slow = await customer.transfer({ amount: 1 });
  const silent = await customer.transfer({ type, amount: 2, iban: SILENT });
  const { confirmationId } = await customer.run(ORDER);
  expect((await customer.messages())[0].body).toContain("approves an instant transfer of EUR 125.00 to Beispiel GmbH");
  const paid = await customer.confirm({ confirmationId, code: await customer.latestCode() });
  await ended(customer, paid).toEqual({ status: "BOOKED", returnReason: null });
  await ended(customer, await customer.transfer({ type, amount: 4, iban: CLOSED })).toEqual({
    status: "FAILED",
    returnReason: "AC04",
  });

  expect(await customer.findOrder(slow.id, "SEPA_TRANSFER")).toEqual({ status: "CONFIRMED" });
  expect(await customer.findOrder(silent.id, type)).toEqual({ status: "CONFIRMED" });
  expect(await customer.balance()).toBe(20_000 - 12_503);
  expect((await customer.messages()).filter(({ code }) => !code).map(({ body }) => body)).toEqual([
    "Kontor: Your instant transfer of EUR 0.04 to Beispiel GmbH was returned: the payee's account is closed.",
    "Kontor: Your instant transfer of EUR 125.00 to Beispiel GmbH has arrived.",
  ]);
});

test("one to our own customer arrives at once, and only its sender meets a new value", async () => {
  const [payer, payee] = await Promise.all([bank.customer({ balance: 100 }), bank.customer()]);
  expect(await payer.transfer({ type, amount: 30, iban: payee.iban }, "status isOverdue")).toEqual({
    status: "BOOKED",
    isOverdue: false,
  });
  expect(await payee.transactions("amount type")).toEqual([{ amount: 30, type: "SEPA_CREDIT_TRANSFER" }]);
  const listed = await payer.account(`
    transactions(filter: { type_eq: SEPAInstantCreditTransfer }) { edges { node { amount type } } }
    transfers(type: SEPA_TRANSFER) { edges { cursor } } transactionsCSV`);
  expect(listed.transactions.edges).toEqual([{ node: { amount: -30, type: "SEPAInstantCreditTransfer" } }]);
  expect(listed.transfers.edges).toEqual([]);
  expect(listed.transactionsCSV).toContain("SEPAInstantCreditTransfer");
  // The Worker of 0.1.0 serves this column as it is.
  expect(await bank.sql("select distinct type from transactions where account_id = $1", [payer.id])).toEqual([
    { type: "SEPA_CREDIT_TRANSFER" },
  ]);
});

test("limits hold for each transfer and each day, also against parallel confirmations", async () => {
  const customer = await bank.customer({ balance: 1_000_000 });
  await customer.advanceClock(`${YEAR}-03-01T23:00:00`);
  expect(await customer.run(SET_LIMITS)).toEqual({
    confirmationId: null,
    limits: { perTransfer: 50_000, perDay: 100_000 },
  });
  expect(await refusal(customer.order({ type, amount: 50_001 }))).toMatchObject({
    code: OVER_LIMIT,
    field: "transfer.amount",
  });
  await customer.transfer({ amount: 200_000 });
  await ended(customer, await customer.transfer({ type, amount: 50_000, iban: CLOSED })).toMatchObject({
    status: "FAILED",
  });

  const orders = [];
  for (const amount of [50_000, 40_000, 40_000]) orders.push(await customer.order({ type, amount }));
  const confirmations = orders.map((order) => () => customer.confirm(order));
  expect(await outcomes(await raceBehindLock(bank, rowLock("accounts", customer.id), confirmations))).toEqual({
    ok: 2,
    [OVER_LIMIT]: 1,
  });

  const left = 100_000 - (await limitsOf(customer)).usedToday;
  expect((await refusal(customer.order({ type, amount: left + 1 }))).message).toContain(`EUR ${left / 100}.00 left`);
  await customer.transfer({ type, amount: left });
  await customer.advanceClock(`${YEAR}-03-02T00:00:01`);
  expect(await limitsOf(customer)).toMatchObject({ usedToday: 0 });

  const waiting = await customer.order({ type, amount: 50_000 });
  await setLimits(customer, { perTransfer: 0 });
  expect(await refusal(customer.confirm(waiting))).toMatchObject({ code: OVER_LIMIT, field: "amount" });
});

test("a limit rises only with a code or a signature", async () => {
  const customer = await bank.customer({ canLogIn: true });
  expect(await refusal(setLimits(customer, {}))).toMatchObject({ field: "limits" });
  await setLimits(customer, { perTransfer: 100, perDay: 500 });
  const stale = await raise(customer, { perDay: 501 });
  await setLimits(customer, { perDay: 400 });
  expect(await refusal(confirmLimits(customer, stale))).toMatchObject({ code: "CONFIRMATION_VOID" });

  const removal = await raise(customer, { perTransfer: 50, perDay: null });
  expect((await customer.messages())[0].body).toContain("EUR 0.50 for each transfer, no limit for each day");
  expect(await limitsOf(customer)).toMatchObject({ perTransfer: 100, perDay: 400 });
  expect(await refusal(customer.confirm(removal))).toMatchObject({ status: 404 });
  expect(await confirmLimits(customer, removal)).toEqual({ perTransfer: 50, perDay: null });

  // Both requests lower the limit that they have read, and the later one must not undo the earlier.
  const lowerings = [10, 40].map((perTransfer) => () => setLimits(customer, { perTransfer }));
  await Promise.all(await raceBehindLock(bank, rowLock("instant_limits", customer.id, "account_id"), lowerings));
  expect(await confirmLimits(customer, removal)).toEqual({ perTransfer: 10, perDay: null });

  const { id: deviceId, sign } = await pairDevice(customer);
  const { confirmationId, stringToSign } = await setLimits(
    customer,
    { perTransfer: 70 },
    { deliveryMethod: "DEVICE_SIGNING", deviceId },
  );
  await confirmLimits(customer, { confirmationId, deviceId, signature: sign(stringToSign) });
  expect(await limitsOf(customer)).toMatchObject({ perTransfer: 70, perDay: null });
});

test.each([
  ["ACCOUNT_LOCKED", "update accounts set locked_at = now() where id = $1"],
  ["ACCOUNT_PAYMENTS_WAIT", "update customers set payments_wait_until = now() + interval '1 day' where id = $1"],
])("%s stops instant transfers and higher limits, but not lower ones", async (code, stop) => {
  const customer = await bank.customer({ balance: 100 });
  await setLimits(customer, { perDay: 50 });
  const order = await customer.order({ type, amount: 10 });
  const higher = await raise(customer, { perDay: 60 });
  await bank.sql(stop, [customer.id]);

  const attempts = [
    customer.order({ type, amount: 10 }),
    customer.confirm(order),
    raise(customer, { perDay: 70 }),
    confirmLimits(customer, higher),
  ];
  expect(await outcomes(attempts)).toEqual({ [code]: 4 });
  expect((await setLimits(customer, { perDay: 5 })).limits).toMatchObject({ perDay: 5 });
  expect(await customer.balance()).toBe(100);
});
