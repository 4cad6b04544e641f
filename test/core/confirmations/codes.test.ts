import { expect, test } from "vitest";
import { outcomes, refusal, times } from "../../support/api.ts";
import { wrong } from "../../support/customer.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

const guess = (customer, order) => customer.confirm({ ...order, code: wrong(order.code) });
const guessOneByOne = async (customer, order, count) => {
  for (let tries = 0; tries < count; tries += 1)
    expect((await refusal(guess(customer, order))).code).toBe("CONFIRMATION_WRONG_CODE");
};

test("of 50 parallel wrong codes, five are compared and the rest meet the lockout", async () => {
  const customer = await bank.customer({ balance: 100 });
  const orders = [await customer.order({ amount: 1 }), await customer.order({ amount: 2 })];

  expect(await outcomes(times(50, (index) => guess(customer, orders[index % 2])))).toEqual({
    CONFIRMATION_WRONG_CODE: 5,
    CONFIRMATION_BLOCKED: 45,
  });
  expect(await refusal(customer.confirm(orders[0]))).toMatchObject({ status: 429 });
  expect(await customer.balance()).toBe(100);
});

test("wrong codes that reach the counter together are counted one after another", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 1 });
  await guessOneByOne(customer, order, 3);

  const guesses = times(3, () => () => guess(customer, order));
  const racing = await raceBehindLock(bank, rowLock("code_attempts", customer.id, "customer_id"), guesses);
  expect(await outcomes(racing)).toEqual({ CONFIRMATION_WRONG_CODE: 2, CONFIRMATION_BLOCKED: 1 });
});

test("after the lockout the old confirmations stay void, and new ones work", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 1 });
  await guessOneByOne(customer, order, 5);
  await bank.sql(
    "update code_attempts set blocked_until = blocked_until - interval '15 minutes' where customer_id = $1",
    [customer.id],
  );

  expect(await refusal(customer.confirm(order))).toMatchObject({ status: 409, code: "CONFIRMATION_VOID" });
  expect(await customer.transfer({ amount: 1 })).toMatchObject({ status: "CONFIRMED" });
});

test("a right code ends a run of wrong ones, but repeating it does not", async () => {
  const customer = await bank.customer({ balance: 100 });
  const [first, second] = [await customer.order({ amount: 1 }), await customer.order({ amount: 2 })];
  await guessOneByOne(customer, first, 4);
  await customer.confirm(first);

  await guessOneByOne(customer, second, 4);
  await customer.confirm(first);
  await guessOneByOne(customer, second, 1);
  expect(await refusal(customer.confirm(second))).toMatchObject({ status: 429 });
});

test("nor does repeating the right code of a transfer that keeps failing", async () => {
  const customer = await bank.customer({ balance: 100 });
  const [unfunded, target] = [await customer.order({ amount: 100 }), await customer.order({ amount: 1 })];
  await customer.book({ amount: -50 });
  await refusal(customer.confirm(unfunded));

  await guessOneByOne(customer, target, 4);
  await refusal(customer.confirm(unfunded));
  await guessOneByOne(customer, target, 1);
  expect(await refusal(customer.confirm(target))).toMatchObject({ status: 429 });
});

test("a code is valid for five minutes, and is stored only as a hash", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 1 });
  const [stored] = await bank.sql(
    "update confirmations set expires_at = expires_at - interval '5 minutes' where id = $1 returning code_hash, payload",
    [order.confirmationId],
  );

  expect(order.code).toMatch(/^\d{6}$/);
  expect(stored).toEqual({ code_hash: expect.stringMatching(/^[\w-]{43}$/), payload: null });
  expect(await refusal(customer.confirm(order))).toMatchObject({ status: 409, code: "CONFIRMATION_EXPIRED" });
});
