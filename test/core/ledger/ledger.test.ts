import { afterAll, expect, test } from "vitest";
import { refusal, times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { startPrivateBank } from "../../support/private-bank.ts";

const bank = await startPrivateBank();
afterAll(() => bank.stop());

const bookInSql = (postings, needsFunds = false) =>
  bank.sql("select book($1)", [
    JSON.stringify([{ cause: crypto.randomUUID(), needs_funds: needsFunds, legs: postings }]),
  ]);
const customerLeg = (customer, cents) => ({ account_id: customer.id, amount_cents: cents, entry: { type: "OTHER" } });
const bankLeg = (cents) => ({ bank_account: "partner_bank", amount_cents: cents });

test("a repeated reference books once, also in parallel", async () => {
  const customer = await bank.customer();
  const ids = await Promise.all(times(10, () => customer.book({ amount: 700, reference: "0042" })));
  expect(new Set(ids).size).toBe(1);
  expect(await refusal(customer.book({ amount: 701, reference: "0042" }))).toMatchObject({
    status: 409,
    field: "booking.reference",
  });
  expect(await customer.balance()).toBe(700);
});

test("a booking keeps its details, and gets its type from its sign", async () => {
  const customer = await bank.customer();
  const details = { name: "O'Brien; --", iban: "DE89370400440532013000", purpose: '"quoted" \\ €', e2eId: "E1" };
  await customer.book({ ...details, amount: 900, bookingDate: "2020-06-01" });
  await customer.book({ amount: -100 });

  const [debit, credit] = await customer.transactions(
    "amount type name iban purpose e2eId description bookingDate valutaDate",
  );
  expect(debit).toMatchObject({ amount: -100, type: "SEPA_DIRECT_DEBIT", name: null });
  const date = "2020-05-31T22:00:00.000Z";
  expect(credit).toEqual({
    ...details,
    amount: 900,
    type: "SEPA_CREDIT_TRANSFER",
    description: details.purpose,
    bookingDate: date,
    valutaDate: date,
  });
  expect(await refusal(customer.book({ amount: 0 }))).toMatchObject({ status: 400, field: "booking.amount" });
});

test("Postgres itself forbids an overdraft, a lopsided movement and any change to history", async () => {
  const customer = await bank.customer({ balance: 100 });
  const violated = async (call) => (await refusal(call)).constraint;

  expect(await violated(bookInSql([customerLeg(customer, -101), bankLeg(101)], true))).toBe("accounts_no_overdraft");
  expect(await violated(bookInSql([customerLeg(customer, 5), bankLeg(-4)]))).toBe("postings_sum_to_zero");
  expect(await violated(bank.sql("insert into movements (cause) select cause from movements limit 1"))).toBe(
    "movements_cause_unique",
  );
  for (const change of [
    "update postings set amount_cents = 1",
    "delete from movements",
    "update transactions set amount_cents = 1",
  ]) {
    expect(await violated(bank.sql(change))).toBe("append_only");
  }
  expect(await customer.balance()).toBe(100);
});

test("a debit that cannot be declined may overdraw, and then no order of the customer's goes through", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 10 });
  await bookInSql([customerLeg(customer, -150), bankLeg(150)]);
  await customer.book({ amount: 30 });

  expect(await refusal(customer.confirm(order))).toMatchObject({ code: "TRANSFER_INSUFFICIENT_FUNDS" });
  expect(await customer.balance()).toBe(-20);
});

test("a balance beyond Int is an error that names solarisBalance, which holds it", async () => {
  const customer = await bank.customer({ balance: 2_000_000_000 });
  await customer.book({ amount: 2_000_000_000 });
  expect((await refusal(customer.balance())).message).toContain("solarisBalance");
  expect((await customer.account("solarisBalance { balance { value } }")).solarisBalance.balance.value).toBe(
    4_000_000_000,
  );
});

test("the same seed gives the same history, which never overdraws", async () => {
  const histories = await Promise.all(
    [7, 7, 8].map(async (seed) => {
      const customer = await bank.customer();
      await customer.generateHistory(50, seed);
      return customer.transactions("amount name purpose");
    }),
  );
  expect(histories[0]).toHaveLength(50);
  expect(histories[0]).toEqual(histories[1]);
  expect(histories[0]).not.toEqual(histories[2]);

  let balance = 0;
  for (const { amount } of histories[0].toReversed()) {
    balance += amount;
    expect(balance).toBeGreaterThanOrEqual(0);
  }
});

test("the audit finds a balance that differs from its postings", async () => {
  const customer = await bank.customer({ balance: 100 });
  expect(await bank.audit()).toEqual(BALANCED);

  await bank.sql("update accounts set balance_cents = 101 where id = $1", [customer.id]);
  expect(await bank.audit()).toEqual({
    balanced: false,
    problems: expect.arrayContaining([`Account ${customer.id} stores 101 cents, but its postings sum to 100.`]),
  });
});
