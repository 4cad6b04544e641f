import { expect, test } from "vitest";
import { parseCode } from "../../../src/core/confirmations/code.ts";
import { outcomes, refusal, times } from "../../support/api.ts";
import { wrong } from "../../support/customer.ts";
import { deviceKeys, pairDevice, userRoute } from "../../support/device.ts";
import { inOtherApp } from "../../support/other-app.ts";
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
  const racing = await raceBehindLock(bank, rowLock("code_budgets", customer.id, "customer_id"), guesses);
  expect(await outcomes(racing)).toEqual({ CONFIRMATION_WRONG_CODE: 2, CONFIRMATION_BLOCKED: 1 });
});

test("after the lockout the old confirmations stay void, and new ones work", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 1 });
  await guessOneByOne(customer, order, 5);
  await bank.sql(
    "update code_budgets set blocked_until = blocked_until - interval '15 minutes' where customer_id = $1",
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

test("an app's wrong codes block neither another app nor pairing, and void only its own confirmations", async () => {
  const customer = await bank.customer({ balance: 100, canLogIn: true });
  const other = await inOtherApp(customer);
  const [spoiled, waiting] = [await customer.order({ amount: 1 }), await other.order({ amount: 2 })];
  await guessOneByOne(customer, spoiled, 5);

  expect(await refusal(customer.confirm(spoiled))).toMatchObject({ code: "CONFIRMATION_BLOCKED" });
  expect(await other.confirm(waiting)).toMatchObject({ status: "CONFIRMED" });
  expect(await pairDevice(customer)).toHaveProperty("token");
});

test("a confirmation belongs to the client that opened it, unless release 0.1.0 did", async () => {
  const customer = await bank.customer({ balance: 100, canLogIn: true });
  const other = await inOtherApp(customer);
  const [own, old] = [await customer.order({ amount: 1 }), await customer.order({ amount: 2 })];
  await bank.sql("update confirmations set client_id = null, budget = null, summary = null where id = $1", [
    old.confirmationId,
  ]);

  expect(await outcomes([other.confirm(own), ...times(5, () => guess(other, own))])).toEqual({
    CONFIRMATION_NOT_FOUND: 6,
  });
  await customer.confirm(own);
  await other.confirm(old);
  expect(await customer.balance()).toBe(97);
});

test("a confirmation takes five guesses in all, also when right codes come between them", async () => {
  const customer = await bank.customer({ balance: 100 });
  const [target, paid] = [await customer.order({ amount: 50 }), await customer.order({ amount: 1 })];
  await guessOneByOne(customer, target, 4);
  await customer.confirm(paid);

  expect((await refusal(guess(customer, target))).message).toContain("the last try for this confirmation");
  expect(await refusal(customer.confirm(target))).toMatchObject({ code: "CONFIRMATION_VOID" });

  // A used one must not tell the caller to start again, which would pay twice.
  await guessOneByOne(customer, paid, 3);
  await customer.transfer({ amount: 1 });
  await guessOneByOne(customer, paid, 2);
  expect(await refusal(customer.confirm(paid))).toMatchObject({ code: "CONFIRMATION_USED" });
});

test("a code is read as people type or paste it", () => {
  const typed = [
    " 012 345\n",
    "012-345",
    "01 23 45.",
    "\u202a012\u00a0345\u202c",
    "０１２３４５",
    "٠١٢٣٤٥",
    "Code: 012345",
    "Bank 24: 012345 approves a transfer of EUR 100000.00 to Roth (DE89370400440532013000). It is valid for 5 minutes.",
    "012345 999999",
  ];
  expect(typed.map(parseCode)).toEqual(typed.map(() => "012345"));
  expect(["", "01234", "0123456", "code"].map(parseCode)).toEqual(times(4, () => undefined));
});

test("text that is no code, and a signature that is not hex, cost no guess", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 1 });
  expect(await outcomes(times(6, () => customer.confirm({ ...order, code: "12345" })))).toEqual({
    CONFIRMATION_WRONG_CODE: 6,
  });
  const [{ body }] = await customer.messages();
  expect(await customer.confirm({ ...order, code: body })).toMatchObject({ status: "CONFIRMED" });

  const keys = deviceKeys();
  const post = (path, json) => userRoute(bank, customer.token, "POST", `/devices${path}`, json);
  const { deviceId } = (await post("", { name: "Phone", key: keys.key })).body;
  const verify = async (signature) => (await post(`/${deviceId}/verify`, { signature })).status;
  expect(await Promise.all(times(6, () => verify("not hex")))).toEqual(times(6, () => 400));
  expect(await verify(keys.sign(await customer.latestCode()))).toBe(204);
});
