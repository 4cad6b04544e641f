import { afterAll, expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { YEAR } from "../../support/days.ts";
import { codeBlocks } from "../../support/docs.ts";
import { startPrivateBank } from "../../support/private-bank.ts";

// A refund takes the lock that all imports share, and leaves an entry that they all count.
const bank = await startPrivateBank();
afterAll(() => bank.stop());

const [REFUND] = codeBlocks("direct-debits.md", "graphql");
const ALREADY = "DIRECT_DEBIT_ALREADY_REFUNDED";
const refund = (customer, id) => customer.run(REFUND, { id });

test("a refund is refused with its reason, and credits nothing", async () => {
  const [customer, stranger] = await Promise.all([bank.customer({ balance: 1_000 }), bank.customer({ balance: 10 })]);
  await customer.advanceClock(`${YEAR}-02-26T23:59:00`);
  const debit = (booking) => customer.book({ amount: -10, ...booking });
  const [partly, unlinked] = [await debit(), await debit({ amount: -11, mandateNumber: "M1" })];
  await customer.book({ amount: 4, reversedTransactionId: partly });
  await customer.book({ amount: 11, type: "SEPA_DIRECT_DEBIT_RETURN", mandateNumber: "M1" });
  const cases = [
    ["DIRECT_DEBIT_TOO_LATE", await debit({ bookingDate: `${YEAR - 1}-12-31T23:59:59` })],
    ["DIRECT_DEBIT_BUSINESS", await debit({ isBusiness: true })],
    ["DIRECT_DEBIT_OTHER_TRANSACTION", await debit({ type: "OTHER" })],
    ["DIRECT_DEBIT_OTHER_TRANSACTION", await debit({ amount: 10, type: "SEPA_DIRECT_DEBIT" })],
    [ALREADY, partly],
    [ALREADY, unlinked],
    [ALREADY, await debit({ amount: -5_000 })],
    ["TRANSACTION_NOT_FOUND", await stranger.book({ amount: -10 })],
    ["TRANSACTION_NOT_FOUND", "no id"],
  ];
  const justInTime = await debit({ bookingDate: `${YEAR}-01-01` });
  const before = await customer.balance();
  for (const [code, id] of cases)
    expect(await refusal(refund(customer, id))).toMatchObject({ code, field: "transactionId" });
  expect(await refusal(customer.book({ amount: 10, isBusiness: true }))).toMatchObject({ field: "booking.isBusiness" });

  await bank.sql("update customers set payments_wait_until = now() + interval '1 day' where id = $1", [customer.id]);
  expect(await refusal(refund(customer, justInTime))).toMatchObject({ code: "ACCOUNT_PAYMENTS_WAIT" });
  await bank.sql("update customers set payments_wait_until = null where id = $1", [customer.id]);
  await bank.admin(`mutation { lockAccount(customerId: "${customer.id}") { id } }`);
  expect(await refusal(refund(customer, justInTime))).toMatchObject({ code: "ACCOUNT_LOCKED" });
  await bank.admin(`mutation { unlockAccount(customerId: "${customer.id}") { id } }`);
  expect(await customer.balance()).toBe(before);

  expect(await refund(customer, justInTime)).toEqual({ success: true });
  expect(await customer.balance()).toBe(before + 10);
});

test("a customer gets 20 refunds in 24 hours", async () => {
  const customer = await bank.customer({ balance: 100 });
  const [twentieth, next] = [await customer.book({ amount: -1 }), await customer.book({ amount: -2 })];
  await bank.sql(
    `insert into bank_entries (id, fingerprint, account, kind, amount_cents, is_collective, booking_date, valuta_date, status, account_id, refunded_at)
    select gen_random_uuid(), '', '', 'DIRECT_DEBIT', -1, false, now(), now(), 'DISMISSED', $1, now() - interval '23 hours' from generate_series(1, 19)`,
    [customer.id],
  );
  await refund(customer, twentieth);
  expect(await refusal(refund(customer, next))).toMatchObject({ code: "DIRECT_DEBIT_TOO_MANY_REFUNDS" });
  await bank.sql("update bank_entries set refunded_at = refunded_at - interval '1 hour' where account_id = $1", [
    customer.id,
  ]);
  expect(await refund(customer, next)).toEqual({ success: true });
});
