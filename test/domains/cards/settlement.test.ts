import { describe, expect, test } from "vitest";
import { outcomes, refusal } from "../../support/api.ts";
import { cardNetwork, limitsOf, VIRTUAL } from "../../support/card-network.ts";
import { PAYEE } from "../../support/customer.ts";
import { YEAR } from "../../support/days.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

const network = cardNetwork(bank);
const [PART, FORCE] = [{ final: false }, { force: true }];
const dollars = (originalAmount) => ({ foreignCurrency: "USD", originalAmount });
const reused = (input) => ({
  status: 409,
  code: "BOOKING_REFERENCE_REUSED",
  message: expect.stringContaining(`another ${input}`),
});

async function withCard(balance = 100_000, now?) {
  const customer = await bank.customer({ balance });
  if (now) await customer.advanceClock(now);
  const card = await customer.run(`mutation { createCard(type: ${VIRTUAL.type}) { id } }`);
  return {
    customer,
    card,
    hold: async (amount, more?) => (await network.authorize(card, amount, more)).id,
    balances: async () => Object.values(await customer.account("balance availableBalance")),
    read: async ({ transactionId }, fields) =>
      (await customer.account(`transaction(id: "${transactionId}") { ${fields} }`)).transaction,
  };
}

describe("a reference with other content is a 409", () => {
  test("for an authorization, whose retry shows the present state", async () => {
    const { card, balances } = await withCard();
    const first = { reference: "r", ...dollars(2) };
    const { id } = await network.authorize(card, 1, first);
    const others = { amount: 9000, merchant: "Other", channel: "ATM", foreignCurrency: "CHF", originalAmount: 3 };
    for (const [input, value] of Object.entries({ ...others, suspectedFraud: true })) {
      expect(await refusal(network.authorize(card, 1, { ...first, [input]: value }))).toMatchObject(reused(input));
    }
    expect(await balances()).toEqual([100_000, 99_999]);
    await network.reverse(id);
    expect(await network.authorize(card, 1, first)).toMatchObject({ id, approved: true, status: "REVERSED" });
  });

  test("for a settlement and a refund, also where an amount is left out", async () => {
    const { hold, read } = await withCard();
    const id = await hold(100, dollars(110));
    const first = await network.settle(id, 50, "a", PART);
    for (const [input, amount, more] of [
      ["amount", 51, PART],
      ["amount", null, { ...PART, originalAmount: 55 }],
      ["originalAmount", 50, { ...PART, originalAmount: 56 }],
      ["final", 50, {}],
    ]) {
      expect(await refusal(network.settle(id, amount, "a", more))).toMatchObject(reused(input));
    }
    const rest = await network.settle(id, null, "b");
    expect([await network.settle(id, null, "b"), await network.settle(id, 50, "b")]).toEqual([rest, rest]);
    expect(await network.settle(id, 50, "a", PART)).toEqual({ ...rest, transactionId: first.transactionId });

    await network.refund(id, 30);
    expect(await refusal(network.refund(id))).toMatchObject(reused("amount"));
    const refund = await network.refund(id, null, "rest", { originalAmount: 70 });
    expect(await read(refund, "amount originalAmount")).toEqual({ amount: 70, originalAmount: 70 });
    expect(await network.refund(id, null, "rest", { originalAmount: 70 })).toEqual(refund);
    expect(await refusal(network.refund(id, null, "rest"))).toMatchObject(reused("originalAmount"));
  });

  test("for what release 0.1.0 has booked, which has no stored terms", async () => {
    const { hold, read } = await withCard();
    const id = await hold(100);
    const [settled, refund] = [await network.settle(id, 90), await network.refund(id, 30)];
    await bank.sql("delete from card_bookings where authorization_id = $1", [id]);

    expect((await network.settle(id, 90)).transactionId).toBe(settled.transactionId);
    expect(await network.refund(id, 30)).toEqual(refund);
    for (const call of [network.settle, network.refund])
      expect(await refusal(call(id))).toMatchObject(reused("amount"));
    expect(await read(await network.refund(id, null, "rest"), "amount reversedTransactionId")).toEqual({
      amount: 60,
      reversedTransactionId: settled.transactionId,
    });
  });

  test("for `book`, whichever input differs or is left out", async () => {
    const customer = await bank.customer();
    const texts = { name: "A", iban: PAYEE.iban, purpose: "P", e2eId: "E", mandateNumber: "M" };
    const reversedTransactionId = await customer.book({ amount: -5, ...FORCE });
    const optional = { ...texts, type: "OTHER", bookingDate: "2020-01-01", reversedTransactionId };
    const first = { amount: 5, reference: "r", ...optional };
    const id = await customer.book(first);
    const changes = [
      ...Object.keys(optional).map((input) => [input, undefined]),
      ...Object.entries({ amount: 6, purpose: "Q", bookingDate: "2020-01-02" }),
    ];
    for (const [input, value] of changes) {
      expect(await refusal(customer.book({ ...first, [input]: value }))).toMatchObject(reused(input));
    }
    const plain = await customer.book({ amount: 1, reference: "plain" });
    await customer.advanceClock(`${YEAR}-01-01`);
    expect([await customer.book(first), await customer.book({ amount: 1, reference: "plain" })]).toEqual([id, plain]);

    await customer.book({ amount: -2, reference: "returned" });
    expect(await refusal(customer.book({ amount: -2, reference: "returned", ...FORCE }))).toMatchObject(
      reused("force"),
    );
  });
});

describe("a payment in parts", () => {
  test("keeps the rest reserved until a final part, a reversal or its expiry, and counts against the limits", async () => {
    const { customer, card, hold, balances } = await withCard(1000, `${YEAR}-03-10`);
    const [finished, reversed, silent] = [await hold(100), await hold(100), await hold(100)];
    expect(await refusal(network.settle(finished, 30, null, PART))).toMatchObject({ status: 400, field: "reference" });
    for (const id of [finished, reversed, silent]) {
      const { cardPayment } = await network.settle(id, 30, "a", PART);
      expect(cardPayment).toEqual({ status: "RESERVED", reservedAmount: 70, settledAmount: 30, refundedAmount: 0 });
    }
    expect(await balances()).toEqual([910, 700]);

    await network.settle(finished, 30, "b");
    expect(await refusal(network.settle(finished, 30, "c"))).toMatchObject({ code: "CARD_PAYMENT_WRONG_STATE" });
    expect(await network.reverse(reversed)).toMatchObject({ status: "REVERSED" });
    expect(await balances()).toEqual([880, 810]);

    // 60 and 30 are booked, and the third payment still counts in full.
    await customer.sdk().models.card.updateSettings({ id: card.id, cardPresentLimits: limitsOf(191, 20) });
    expect((await network.authorize(card, 2)).declineReason).toBe("LIMIT_EXCEEDED");
    expect((await network.authorize(card, 1)).approved).toBe(true);
    await customer.advanceClock(`${YEAR}-03-21`);
    expect(await balances()).toEqual([880, 880]);
    expect((await network.settle(silent, null, "b")).cardPayment).toMatchObject({ settledAmount: 100 });
  });

  test("costs the fees of the whole, and shares out its foreign amount", async () => {
    const { hold, read } = await withCard();
    const id = await hold(300, { channel: "ATM", ...dollars(1000) });
    const parts = [];
    for (const name of "abc") parts.push(await network.settle(id, 100, name, PART));
    const fees = (...amounts) => amounts.map((unitAmount) => ({ unitAmount }));
    expect(await Promise.all(parts.map((part) => read(part, "originalAmount fees { unitAmount }")))).toEqual([
      { originalAmount: 333, fees: fees(200, 2) },
      { originalAmount: 334, fees: fees(1) },
      { originalAmount: 333, fees: fees(2) },
    ]);
    expect(await refusal(network.settle(id, null, "d"))).toMatchObject({ status: 400, field: "amount" });
  });

  test("books racing parts and refunds once each, and never refunds more than is settled", async () => {
    const { hold, balances } = await withCard(1000);
    const id = await hold(100);
    const race = async (...calls) => outcomes(await raceBehindLock(bank, rowLock("authorizations", id), calls));
    const part = (name) => () => network.settle(id, 40, name, PART);
    const refund = (name) => () => network.refund(id, 50, name);
    expect(await race(part("a"), part("a"), part("b"))).toEqual({ ok: 3 });
    expect(await balances()).toEqual([920, 900]);
    expect(await race(refund("a"), refund("b"))).toEqual({ ok: 1, CARD_PAYMENT_REFUND_TOO_LARGE: 1 });
    expect(await balances()).toEqual([970, 950]);
  });
});

describe("what has happened is booked by force", () => {
  test("a settlement far above its hold, or after a reversal, a decline or the final part", async () => {
    const { hold, balances } = await withCard(50_000);
    const tooLarge = { status: 400, code: "CARD_PAYMENT_SETTLEMENT_TOO_LARGE", field: "amount" };
    const [cent, large] = [await hold(1), await hold(40_000)];
    expect(await refusal(network.settle(cent, 5002))).toMatchObject(tooLarge);
    await network.settle(cent, 5001, "a", PART);
    expect(await refusal(network.settle(cent, 1, "b"))).toMatchObject(tooLarge);
    expect(await refusal(network.settle(large, 50_001))).toMatchObject(tooLarge);
    await network.settle(cent, 999, "b", FORCE);

    const [reversed, declined] = [await hold(100), await hold(50_000)];
    await network.reverse(reversed);
    await network.settle(large, 50_000);
    for (const id of [reversed, declined, large]) {
      expect(await refusal(network.settle(id, 100, "late"))).toMatchObject({ status: 409 });
      expect((await network.settle(id, 100, "late", FORCE)).cardPayment.status).toBe("SETTLED");
    }
    expect(await refusal(network.settle(large, 2 ** 31 - 1, "huge", FORCE))).toMatchObject({ status: 400 });
    expect(await balances()).toEqual([-6300, -6300]);
  });

  test("a refund at a new exchange rate, whose foreign amount follows what was settled", async () => {
    const { hold, read } = await withCard();
    const FIELDS = "amount foreignCurrency originalAmount";
    const id = await hold(18_000, dollars(20_000));
    expect(await read(await network.settle(id, 9000), FIELDS)).toEqual({ amount: -9000, ...dollars(10_000) });
    expect(await refusal(network.refund(id, 9120))).toMatchObject({ code: "CARD_PAYMENT_REFUND_TOO_LARGE" });
    expect(await read(await network.refund(id, 9120, null, FORCE), FIELDS)).toEqual({
      amount: 9120,
      ...dollars(10_000),
    });

    const moved = await hold(9000, dollars(10_000));
    const settled = await network.settle(moved, 9100, null, { originalAmount: 10_000 });
    expect(await read(settled, FIELDS)).toEqual({ amount: -9100, ...dollars(10_000) });
    expect(await read(await network.refund(moved, 4550), FIELDS)).toEqual({ amount: 4550, ...dollars(5000) });
    const inEuros = network.settle(await hold(1), 1, null, { originalAmount: 1 });
    expect(await refusal(inEuros)).toMatchObject({ status: 400, field: "originalAmount" });
  });

  test("a correcting debit on a locked and empty account, with no return and no fee", async () => {
    const [customer, stranger] = [await bank.customer(), await bank.customer()];
    const credit = await customer.book({ amount: 100 });
    await customer.transfer({ amount: 100 });
    await bank.admin(`mutation { lockAccount(customerId: "${customer.id}", reason: "Test") { id } }`);
    expect(await refusal(customer.book({ amount: -100, type: "OTHER" }))).toMatchObject({ code: "ACCOUNT_LOCKED" });

    const correction = { amount: -100, reversedTransactionId: credit, ...FORCE };
    const field = "booking.reversedTransactionId";
    expect(await refusal(stranger.book(correction))).toMatchObject({ status: 404, field });
    expect(await refusal(customer.book({ ...correction, amount: 100 }))).toMatchObject({ status: 400, field });
    await customer.book(correction);
    await customer.book({ amount: -1, type: "OTHER", ...FORCE });
    expect(await customer.balance()).toBe(-101);
    expect((await customer.transactions("reversedTransactionId"))[1]).toEqual({ reversedTransactionId: credit });
  });
});

test("each part keeps the day of purchase, and a refund points to the part of its amount, or else the first that covers it", async () => {
  const { customer, hold, read } = await withCard(1000, `${YEAR}-12-30T12:00:00Z`);
  const id = await hold(100);
  await customer.advanceClock(`${YEAR + 1}-01-02T12:00:00Z`);
  const parts = [await network.settle(id, 60, "a", PART), await network.settle(id, 40, "b")];
  for (const part of parts) {
    const { purchaseDate, bookingDate } = await read(part, "purchaseDate bookingDate");
    expect([purchaseDate.slice(0, 10), bookingDate.slice(0, 10)]).toEqual([`${YEAR}-12-30`, `${YEAR + 1}-01-02`]);
  }
  const originalOf = async (amount) =>
    (await read(await network.refund(id, amount, `${amount}`), "reversedTransactionId")).reversedTransactionId;
  expect([await originalOf(10), await originalOf(40)]).toEqual(parts.map((part) => part.transactionId));
});

test("a refund goes to a part that is not yet refunded, so that equal parts are each undone once", async () => {
  const { hold, read } = await withCard();
  const id = await hold(150);
  const parts = [];
  for (const name of "abc") parts.push((await network.settle(id, 50, name, PART)).transactionId);
  const originals = [];
  for (const amount of [50, 30, 50, 20]) {
    const refund = await network.refund(id, amount, crypto.randomUUID());
    originals.push(parts.indexOf((await read(refund, "reversedTransactionId")).reversedTransactionId));
  }
  expect(originals).toEqual([0, 1, 2, 1]);
});

test("the rest of a refund gets the rest of the foreign amount, also after a refund of release 0.1.0", async () => {
  const { hold, read } = await withCard();
  const id = await hold(9000, dollars(10_000));
  await network.settle(id);
  await network.refund(id, 900, "old");
  await bank.sql("delete from card_bookings where authorization_id = $1", [id]);
  await network.refund(id, 4600, "moved", { originalAmount: 5000 });
  const rest = await network.refund(id, null, "rest");
  expect(await read(rest, "amount originalAmount")).toEqual({ amount: 3500, originalAmount: 4000 });
});

test("a correction that is not covered is refused, and not returned at a fee like a direct debit", async () => {
  const customer = await bank.customer();
  const reversedTransactionId = await customer.book({ amount: 100 });
  await customer.book({ amount: -1 });
  expect(await refusal(customer.book({ amount: -100, reversedTransactionId }))).toMatchObject({
    field: "booking.amount",
  });
  expect(await customer.transactions()).toEqual([{ amount: -1 }, { amount: 100 }]);
});

test("an app lists the pending payments, which explain the available balance", async () => {
  const { customer, card, hold, balances } = await withCard(1000);
  await (await withCard()).hold(1);
  const [whole, partly, usedUp, settled, reversed] = [
    await hold(100, dollars(110)),
    await hold(200),
    await hold(10),
    await hold(10),
    await hold(10),
    await hold(5000),
  ];
  await network.settle(partly, 50, "a", PART);
  await network.settle(usedUp, 10, "a", PART);
  await network.settle(settled);
  await network.reverse(reversed);

  const fields = "id cardId merchant amount reservedAmount foreignCurrency originalAmount authorizedAt expiresAt";
  const page = async (range) =>
    (await customer.account(`pendingCardPayments(${range}) { edges { cursor node { ${fields} } } }`))
      .pendingCardPayments.edges;
  const [newer, older, ...others] = await page("first: 50");
  expect(others).toEqual([]);
  expect(newer.node).toMatchObject({ id: partly, amount: 200, reservedAmount: 150, merchant: "Beispiel Laden" });
  expect(older.node).toMatchObject({ id: whole, cardId: card.id, reservedAmount: 100, ...dollars(110) });
  expect(Date.parse(older.node.expiresAt) - Date.parse(older.node.authorizedAt)).toBe(10 * 86_400_000);
  expect(await balances()).toEqual([930, 930 - 150 - 100]);
  expect([await page(`after: "${newer.cursor}"`), await page(`last: 1, before: "${older.cursor}"`)]).toEqual([
    [older],
    [newer],
  ]);
});
