import { decodeProtectedHeader } from "jose";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { refusal, tally, times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { cardNetwork, limitsOf, VIRTUAL } from "../../support/card-network.ts";
import { YEAR } from "../../support/days.ts";
import { startInstance } from "../../support/instance.ts";
import { startPrivateBank } from "../../support/private-bank.ts";
import { camt } from "../clearing/camt.ts";
import { operatorOf } from "../clearing/operator.ts";
import { encryptPin, PIN_KEY, REQUEST_PIN } from "./encrypted-pin.ts";

const bank = await startPrivateBank({ BANK_NAME: "Muster Bank" });
const network = cardNetwork(bank);
afterAll(() => bank.stop());

async function withCard(balance = 100_000) {
  const customer = await bank.customer({ balance });
  await customer.advanceClock(`${YEAR}-03-10T12:00:00+01:00`);
  const model = customer.sdk().models.card;
  const card = await model.create(VIRTUAL);
  return {
    customer,
    model,
    card,
    balances: async () => Object.values(await customer.account("balance availableBalance")),
    verdict: async (amount, more?) => (await network.authorize(card, amount, more)).declineReason ?? "approved",
    later: (time) => customer.advanceClock(`${YEAR}-${time}+01:00`),
  };
}

test("an approved payment reserves, and settling books it once at the presented amount", async () => {
  const { customer, card, balances } = await withCard(1000);
  const answers = await Promise.all(times(5, () => network.authorize(card, 800, { reference: "r1" })));
  expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  expect(await balances()).toEqual([1000, 200]);
  expect(await refusal(customer.order({ amount: 201 }))).toMatchObject({ code: "TRANSFER_INSUFFICIENT_FUNDS" });

  const [{ id }] = answers;
  const bookings = await Promise.all(times(5, () => network.settle(id, 1100)));
  expect(new Set(bookings.map(({ transactionId }) => transactionId)).size).toBe(1);
  expect(await balances()).toEqual([-100, -100]);
  expect((await customer.transactions("amount type name paymentMethod"))[0]).toEqual({
    amount: -1100,
    type: "CARD_TRANSACTION",
    name: "Beispiel Laden",
    paymentMethod: "card",
  });
  expect(await refusal(network.settle(id, 900))).toMatchObject({ status: 409 });
  expect(await refusal(network.reverse(id))).toMatchObject({
    status: 409,
    message: expect.stringContaining("SETTLED"),
  });
});

test("a settlement is forced through while other money is reserved, and that reservation stands", async () => {
  const { card, balances, verdict } = await withCard(1000);
  const [first, second] = [await network.authorize(card, 600), await network.authorize(card, 400)];

  await network.settle(first.id, 700);
  expect(await balances()).toEqual([300, -100]);
  expect(await verdict(1)).toBe("INSUFFICIENT_FUNDS");
  await network.settle(second.id);
  expect(await balances()).toEqual([-100, -100]);
});

test("a reversal or ten days' silence frees the money, and only the silent one can still be settled", async () => {
  const { card, balances, later } = await withCard(1000);
  const [reversed, silent, declined] = [
    await network.authorize(card, 100),
    await network.authorize(card, 200),
    await network.authorize(card, 701),
  ];
  await Promise.all([network.reverse(reversed.id), network.reverse(reversed.id)]);
  await later("03-20T11:00:00");
  expect(await balances()).toEqual([1000, 800]);
  await later("03-20T13:00:00");
  expect(await balances()).toEqual([1000, 1000]);

  for (const { id } of [reversed, declined]) expect(await refusal(network.settle(id))).toMatchObject({ status: 409 });
  await network.settle(silent.id);
  expect(await balances()).toEqual([800, 800]);
});

test("refunds never add up to more than was paid, and a repeated one books nothing", async () => {
  const { card, balances } = await withCard(1000);
  const { id } = await network.authorize(card, 500);
  expect(await refusal(network.refund(id))).toMatchObject({ status: 409 });
  await network.settle(id);

  await Promise.all(times(4, () => network.refund(id, 200, "first")));
  expect(await refusal(network.refund(id, 301, "second"))).toMatchObject({ status: 400, field: "amount" });
  expect(await network.refund(id)).toEqual(await network.refund(id));
  expect(await balances()).toEqual([1000, 1000]);
});

test("status, contactless, funds and each limit are enforced", async () => {
  const { model, card, verdict, later } = await withCard(2000);
  await model.updateSettings({ id: card.id, contactlessEnabled: false, cardPresentLimits: limitsOf(500, 2, 700, 200) });

  expect(await verdict(1, { channel: "CONTACTLESS" })).toBe("CONTACTLESS_DISABLED");
  expect(await verdict(2001, { channel: "ONLINE" })).toBe("INSUFFICIENT_FUNDS");
  expect([await verdict(501), await verdict(400), await verdict(101), await verdict(1), await verdict(1)]).toEqual([
    "LIMIT_EXCEEDED",
    "approved",
    "LIMIT_EXCEEDED",
    "approved",
    "LIMIT_EXCEEDED",
  ]);
  expect(await verdict(600, { channel: "ONLINE" })).toBe("approved");

  await later("03-11T00:00:00");
  expect([await verdict(300), await verdict(299)]).toEqual(["LIMIT_EXCEEDED", "approved"]);
  await model.changeStatus({ id: card.id, action: "BLOCK" });
  expect(await verdict(1, { channel: "ONLINE" })).toBe("CARD_NOT_ACTIVE");
});

test("a card pays until its printed month ends in Berlin, and is declined from then on", async () => {
  const { customer, card, verdict, balances } = await withCard(1000);
  expect(card.formattedExpirationDate).toBe(`03/${(YEAR + 3) % 100}`);

  await customer.advanceClock(`${YEAR + 3}-03-31T23:50:00+02:00`);
  expect(await verdict(100)).toBe("approved");
  const states = async () => [
    (await customer.account("card { status isExpired }")).card,
    await bank.admin(`{ card(id: "${card.id}") { status isExpired } }`),
  ];
  expect(await states()).toEqual(times(2, () => ({ status: "ACTIVE", isExpired: false })));
  await customer.advanceClock(`${YEAR + 3}-04-01T00:00:00+02:00`);
  expect(await states()).toEqual(times(2, () => ({ status: "ACTIVE", isExpired: true })));
  expect(await verdict(100)).toBe("CARD_NOT_ACTIVE");
  expect(await balances()).toEqual([1000, 900]);
  expect(await customer.run(`mutation { reorderCard(id: "${card.id}") { isExpired } }`)).toEqual({ isExpired: false });
});

test("parallel card payments and transfers together never exceed a limit or the available balance", async () => {
  const { customer, model, card, verdict, balances } = await withCard(1000);
  await model.updateSettings({ id: card.id, cardPresentLimits: limitsOf(450, 20) });
  const orders = [];
  for (const _ of times(8, String)) orders.push(await customer.order({ amount: 100 }));

  const results = tally(
    await Promise.all(
      orders.flatMap((order) => [
        verdict(100),
        customer.confirm(order).then(
          () => "sent",
          ({ code }) => code,
        ),
        verdict(100),
      ]),
    ),
  );
  const { approved = 0, sent = 0 } = results;
  expect(approved).toBeLessThanOrEqual(4);
  expect(approved + sent).toBe(10);
  expect(await balances()).toEqual([1000 - 100 * sent, 0]);
  expect(await bank.audit()).toEqual(BALANCED);
});

describe("fees", () => {
  const FEES = "amount fees { type status unitAmount } directDebitFees { type amount invoiceStatus }";

  test("cash abroad costs two fees, once, from the operator's price list", async () => {
    const { customer, card } = await withCard();
    expect(
      await bank.admin("mutation { setPriceList(prices: { atmCents: 250 }) { atmCents foreignCurrencyBasisPoints } }"),
    ).toEqual({ atmCents: 250, foreignCurrencyBasisPoints: 170 });
    const { id } = await network.authorize(card, 10_050, {
      channel: "ATM",
      foreignCurrency: "USD",
      originalAmount: 11_000,
    });
    const [{ transactionId }] = await Promise.all([network.settle(id), network.settle(id)]);

    expect(
      (await customer.account(`transaction(id: "${transactionId}") { type foreignCurrency originalAmount ${FEES} }`))
        .transaction,
    ).toMatchObject({
      type: "ATM",
      foreignCurrency: "USD",
      originalAmount: 11_000,
      fees: [
        { type: "ATM", status: "CHARGED", unitAmount: 250 },
        { type: "FOREIGN_TRANSACTION", unitAmount: 171 },
      ],
    });
    expect(await customer.balance()).toBe(100_000 - 10_050 - 250 - 171);
  });

  test("a direct debit that is not covered is booked with its return and a fee, once", async () => {
    const customer = await bank.customer({ balance: 1000 });
    await Promise.all(times(3, () => customer.book({ amount: -1001, name: "Muster Strom", reference: "d1" })));

    expect(await customer.transactions(`type ${FEES}`)).toMatchObject([
      { amount: -300 },
      {
        amount: 1001,
        type: "SEPA_DIRECT_DEBIT_RETURN",
        directDebitFees: [{ type: "DIRECT_DEBIT_RETURN", amount: 300, invoiceStatus: "CLOSED" }],
      },
      { amount: -1001, type: "SEPA_DIRECT_DEBIT" },
      { amount: 1000 },
    ]);
    expect(await customer.messages()).toMatchObject([{ body: expect.stringContaining("Muster Strom was returned") }]);
  });

  test("each kind bears the bank's name", async () => {
    const { customer, model, card } = await withCard();
    await network.settle((await network.authorize(card, 1000, { channel: "ATM", foreignCurrency: "USD" })).id);
    await model.replace({ id: card.id });
    await customer.book({ amount: -200_000 });
    await operatorOf(bank).import(camt(customer.iban, [{ amount: -200_000, mandate: "M1" }]));
    const fees = (await customer.transactions("type name")).filter(({ type }) => type === "OTHER");
    expect(fees.map(({ name }) => name)).toEqual(times(5, () => "Muster Bank"));

    const sample = await bank.customer();
    await sample.generateHistory(50);
    expect(await sample.transactions("type name")).toContainEqual({ type: "OTHER", name: "Muster Bank" });
  });

  test("a sample history has cards, card payments and fees, and its page is one round trip", async () => {
    const customer = await bank.customer();
    await customer.generateHistory(50);
    let account;
    expect(
      await bank.countTrips(
        async () =>
          (account = await customer.account(
            `cards { status } cardHolderRepresentation transactions { edges { node { paymentMethod ${FEES} } } }`,
          )),
      ),
    ).toBe(1);
    expect(account.cards).toEqual([{ status: "ACTIVE" }, { status: "ACTIVE" }]);
    expect(
      account.transactions.edges.filter(({ node }) => node.paymentMethod === "card" && node.fees.length > 0),
    ).not.toEqual([]);
    expect(await bank.audit()).toEqual(BALANCED);
  });
});

test("the PIN key is made once, is sealed, and outlives the signing secret unless that is withdrawn at once", async () => {
  const { customer, card } = await withCard();
  const keyAt = async (instance) =>
    (
      await instance
        .api(await instance.issueToken(customer.id))
        .run(`{ viewer { mainAccount { card { ${PIN_KEY} } } } }`)
    ).mainAccount.card.pinKey;
  const key = await keyAt(bank);
  expect(await bank.countTrips(() => customer.account(`cards { ${PIN_KEY} }`))).toBe(1);
  const [stored, ...others] = await bank.sql("select * from pin_keys");
  expect([others, decodeProtectedHeader(stored.sealed_private_key).enc]).toEqual([[], "A256GCM"]);

  const rotated = await startInstance(bank.databaseUrl, { SIGNING_SECRET: "new", PREVIOUS_SIGNING_SECRETS: "test" });
  onTestFinished(rotated.stop);
  expect(await keyAt(rotated)).toEqual(key);
  await rotated.runCron();
  const { confirmationId } = await rotated
    .api(await rotated.issueToken(customer.id))
    .run(REQUEST_PIN, { id: card.id, payload: await encryptPin(key, "2580") });
  expect(confirmationId).toEqual(expect.any(String));

  // The first Worker has only the old secret, which no longer opens the key.
  expect((await keyAt(bank)).kid).not.toBe(key.kid);
  expect(await keyAt(rotated)).toEqual(key);
});

describe("suspected fraud", () => {
  const suspicious = { suspectedFraud: true };

  test("opens one case and tells the user, and whitelisting lets payments through for ten minutes", async () => {
    const { customer, model, card, verdict, later } = await withCard();
    const [first, second] = await Promise.all(times(2, () => network.authorize(card, 100, suspicious)));
    expect(first).toMatchObject({ approved: false, declineReason: "FRAUD_SUSPECTED", fraudCaseId: second.fraudCaseId });
    expect(await customer.messages()).toMatchObject([
      { channel: "SMS", body: expect.stringContaining("EUR 1.00 at Beispiel Laden") },
    ]);
    expect(await customer.account("hasPendingCardFraudCase")).toEqual({ hasPendingCardFraudCase: true });

    await later("03-10T12:20:00");
    expect(await model.whitelistCard()).toMatchObject({ id: first.fraudCaseId, resolution: "WHITELISTED" });
    expect(await verdict(100, suspicious)).toBe("approved");
    await later("03-10T12:35:00");
    expect(await verdict(100, suspicious)).toBe("FRAUD_SUSPECTED");
  });

  test("that is confirmed blocks the card, and only its owner can answer", async () => {
    const { model, card } = await withCard();
    const { fraudCaseId } = await network.authorize(card, 100, suspicious);
    const byStranger = (await bank.customer()).run(
      `mutation { whitelistCard(id: "${card.id}", fraudCaseId: "${fraudCaseId}") { id } }`,
    );
    expect(await refusal(byStranger)).toMatchObject({ status: 404 });

    expect(await model.confirmFraud()).toEqual({ id: fraudCaseId, resolution: "CONFIRMED" });
    expect((await model.get({ id: card.id })).status).toBe("BLOCKED_BY_SOLARIS");
    expect(await refusal(model.whitelistCard())).toMatchObject({ status: 404 });
  });

  test("that is not answered in 30 minutes blocks the card", async () => {
    const { customer, model, card, later } = await withCard();
    const { fraudCaseId } = await network.authorize(card, 100, suspicious);
    await later("03-10T12:29:00");
    expect((await model.get({ id: card.id })).status).toBe("ACTIVE");
    await later("03-10T12:35:00");
    expect((await model.get({ id: card.id })).status).toBe("BLOCKED");
    expect(
      await refusal(customer.run(`mutation { confirmFraud(fraudCaseId: "${fraudCaseId}") { id } }`)),
    ).toMatchObject({ status: 409, message: expect.stringContaining("TIMED_OUT") });
  });
});
