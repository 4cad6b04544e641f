import { describe, expect, test } from "vitest";
import { holderNames } from "../../../src/domains/cards/holder-name.ts";
import { outcomes, refusal, times } from "../../support/api.ts";
import { cardNetwork, limitsOf, PHYSICAL, VIRTUAL } from "../../support/card-network.ts";
import { YEAR } from "../../support/days.ts";
import { bank } from "../../support/shared-bank.ts";

const network = cardNetwork(bank);

async function withCard(kind = VIRTUAL, balance = 0) {
  const customer = await bank.customer({ balance });
  const model = customer.sdk().models.card;
  const card = await model.create(kind);
  return { customer, model, card, id: card.id };
}

describe("every pair of state and action", () => {
  const STATES = [
    "PROCESSING",
    "INACTIVE",
    "ACTIVE",
    "BLOCKED",
    "BLOCKED_BY_SOLARIS",
    "ACTIVATION_BLOCKED_BY_SOLARIS",
    "CLOSED",
    "CLOSED_BY_SOLARIS",
  ];
  const [, I, A, B, BS, , C, CS] = STATES;
  const [P, same, _] = [STATES[0], "same", 409];
  const status =
    (action) =>
    ({ model, id }) =>
      model.changeStatus({ id, action });
  const issuer =
    (action) =>
    ({ card }) =>
      network.asIssuer(card, action);

  // biome-ignore format: one column a state, in the order above
  test.each([
    ["deliver",          [I,  _,  _,  _,  _,  _,  _, _], ({ card }) => network.deliver(card)],
    ["activate",         [_,  A,  _,  _,  _,  _,  _, _], ({ model, id, token }) => model.activate({ id, verificationToken: token })],
    ["BLOCK",            [_,  _,  B,  _,  _,  _,  _, _], status("BLOCK")],
    ["UNBLOCK",          [_,  _,  _,  A,  _,  _,  _, _], status("UNBLOCK")],
    ["CLOSE",            [C,  C,  C,  C,  C,  C,  _, _], status("CLOSE")],
    ["replace",          [_,  P,  P,  P,  _,  _,  _, _], ({ model, id }) => model.replace({ id })],
    ["reorder",          [_,  C,  C,  C,  _,  _,  _, _], ({ model, id }) => model.reorder({ id })],
    ["issuer's BLOCK",   [_,  _,  BS, BS, _,  _,  _, _], issuer("BLOCK")],
    ["issuer's UNBLOCK", [_,  _,  _,  _,  B,  _,  _, _], issuer("UNBLOCK")],
    ["issuer's CLOSE",   [CS, CS, CS, CS, CS, CS, _, _], issuer("CLOSE")],
    ["change the PIN",   [_, _, same, same, _, _, _, _], ({ model, id }) => model.changePIN({ id, pin: "2580" })],
    ["change settings",  [same, same, same, same, same, same, _, _], ({ model, id }) => model.updateSettings({ id, contactlessEnabled: false })],
  ])("%s", async (_name, expected, act) => {
    const world = await withCard(PHYSICAL);
    const token = await network.deliver(world.card);
    const [{ verification_token_hash: hash }] = await bank.sql("select verification_token_hash from cards where id = $1", [world.id]);

    for (const [index, state] of STATES.entries()) {
      await bank.sql("update cards set status = $2, verification_token_hash = $3 where id = $1", [world.id, state, hash]);
      const acting = act({ ...world, token });
      if (expected[index] === 409) expect(await refusal(acting)).toMatchObject({ status: 409, message: expect.stringContaining(`is ${state}.`) });
      else await acting;
      expect((await world.model.get({ id: world.id })).status, `from ${state}`).toBe([409, same].includes(expected[index]) ? state : expected[index]);
    }
  });
});

test("a new card has a masked number, three years to run and the default limits", async () => {
  const customer = await bank.customer();
  await customer.advanceClock(`${YEAR}-12-31T23:30:00+01:00`);
  const model = customer.sdk().models.card;
  const card = await model.create(VIRTUAL);

  expect(card).toMatchObject({
    status: "ACTIVE",
    holder: "ERIKA/MUSTERMANN",
    formattedExpirationDate: "12/87",
    pinSet: false,
    maskedPan: expect.stringMatching(/^4\d{3}\*{8}\d{4}$/),
  });
  const defaults = limitsOf(500_000, 10, 1_000_000, 100);
  expect(await model.getLimits({ id: card.id })).toEqual({
    cardPresentLimits: defaults,
    cardNotPresentLimits: defaults,
  });
  const physical = await model.create(PHYSICAL);
  expect((await model.fetch()).items).toEqual([card, physical]);
  expect(await model.get(VIRTUAL)).toEqual(card);
});

test("of twenty parallel wrong tokens five are compared, and then the right one is too late", async () => {
  const { customer, model, card, id } = await withCard(PHYSICAL);
  const token = await network.deliver(card);
  const activate = (given) =>
    customer.run(`mutation { activateCard(id: "${id}", verificationToken: "${given}") { id } }`);

  expect(token).toMatch(/^[A-Z0-9]{6}$/);
  expect(await outcomes(times(20, () => activate("000000")))).toEqual({ CARD_WRONG_TOKEN: 5, CARD_WRONG_STATE: 15 });
  expect(await refusal(activate(token))).toMatchObject({ status: 409 });
  expect((await model.get({ id })).status).toBe("ACTIVATION_BLOCKED_BY_SOLARIS");
});

describe("a PIN", () => {
  test("is set only by its own code, and is stored nowhere", async () => {
    const { customer, model, id } = await withCard();
    const other = await model.create(VIRTUAL);
    const confirmationId = await model.changePIN({ id, pin: "8302" });
    const authorizationToken = await customer.latestCode();
    expect(await refusal(model.confirmChangePIN({ id: other.id, confirmationId, authorizationToken }))).toMatchObject({
      status: 404,
    });
    expect((await model.get({ id })).pinSet).toBe(false);

    expect(await model.confirmChangePIN({ id, confirmationId, authorizationToken })).toBe("COMPLETED");
    expect((await model.get({ id })).pinSet).toBe(true);
    const [stored] = await bank.sql(
      "select pin_hash, payload from cards join confirmations on subject_id = cards.id where cards.id = $1",
      [id],
    );
    expect(stored).toEqual({ pin_hash: expect.stringMatching(/^[\w-]{43}$/), payload: stored.pin_hash });
  });

  test.each([
    ["123", "four digits"],
    ["12a4", "four digits"],
    ["1122", "three different"],
    ["3456", "run"],
    ["9876", "run"],
    [8302, "string"],
  ])("such as %s is refused by its rule, and not repeated", async (pin, rule) => {
    const { model, id } = await withCard();
    const { status, message } = await refusal(model.changePIN({ id, pin }));
    expect([status, message]).toEqual([400, expect.stringContaining(rule)]);
    expect(message).not.toContain(pin);
  });
});

test("a partial update keeps the other settings, and a limit out of range is named", async () => {
  const { model, id } = await withCard();
  await model.updateSettings({ id, cardPresentLimits: limitsOf(1_000_000, 20) });
  expect(await model.updateSettings({ id, contactlessEnabled: false })).toMatchObject({
    contactlessEnabled: false,
    cardPresentLimits: limitsOf(1_000_000, 20),
    cardNotPresentLimits: { daily: { maxTransactions: 10 } },
  });

  for (const [cardNotPresentLimits, message] of [
    [limitsOf(1_000_001, 1), "daily.maxAmountCents: must be at most 1000000"],
    [limitsOf(1, 1, 1, 201), "monthly.maxTransactions: must be at most 200"],
    [limitsOf(-1, 1), "at least 0"],
    [limitsOf(1, 1.5), "whole number"],
  ]) {
    expect(await refusal(model.updateSettings({ id, cardNotPresentLimits }))).toMatchObject({
      status: 400,
      message: expect.stringContaining(message),
    });
  }
});

test("replacing keeps the id, drops the number and wallets, and costs a fee; reordering gives a new card", async () => {
  const { customer, model, card, id } = await withCard(VIRTUAL, 5000);
  const [kept, removed] = [
    { walletId: "w", tokenRefId: "1" },
    { walletId: "w", tokenRefId: "2" },
  ];
  for (const token of [kept, kept, removed]) expect(await model.addGooglePayCardToken({ id, ...token })).toEqual(token);
  await model.deleteGooglePayCardToken({ id, ...removed });
  expect(await refusal(model.deleteGooglePayCardToken({ id, ...removed }))).toMatchObject({ status: 404 });
  expect((await model.get({ id })).googlePayTokens).toEqual([kept]);

  const replaced = await model.replace({ id });
  expect(replaced).toMatchObject({ id, status: "ACTIVE", googlePayTokens: [] });
  expect(replaced.maskedPan).not.toBe(card.maskedPan);
  expect((await customer.transactions("amount fees { type unitAmount }"))[0]).toEqual({
    amount: -1000,
    fees: [{ type: "CARD_REPLACEMENT", unitAmount: 1000 }],
  });

  const successor = await model.reorder({ id });
  expect((await model.fetch()).items).toMatchObject([
    { id, status: "CLOSED" },
    { id: successor.id, status: "ACTIVE" },
  ]);
  expect(await customer.balance()).toBe(4000);
});

test.each([
  ["Jürgen", "Weiß", ["JUERGEN/WEISS", "J./WEISS"]],
  ["Anna Lena", "O'Muster", ["ANNA LENA/OMUSTER", "ANNA/OMUSTER", "A./OMUSTER"]],
  ["Иван", "Образцов", ["IVAN/OBRAZTSOV", "I./OBRAZTSOV"]],
  ["Maximiliane", "Mustermann-Beispielhausen", ["M./MUSTERMANN-BEISPIE"]],
])("%s %s fits on a card", (first, last, expected) => {
  expect(holderNames(first, last)).toEqual(expected);
});

test("the user chooses the name on their next cards, and the SDK's account model shows it", async () => {
  const { customer, model } = await withCard(VIRTUAL, 70);
  expect(await model.setCardHolderRepresentation("E./Müstermann")).toBe("E./MUESTERMANN");
  expect((await model.create(VIRTUAL)).holder).toBe("E./MUESTERMANN");
  for (const name of ["NO SLASH", "A/B/C", "A/<B>", `A/${"B".repeat(20)}`])
    expect(await refusal(model.setCardHolderRepresentation(name))).toMatchObject({ status: 400 });

  const { account } = customer.sdk().models;
  expect(await account.get()).toMatchObject({
    bic: "KNTRDEB0XXX",
    availableBalance: 70,
    cardHolderRepresentation: "E./MUESTERMANN",
    hasPendingCardFraudCase: false,
  });
  expect(await account.getSolarisBalance()).toMatchObject({
    balance: { value: 70, currency: "EUR", unit: "cents" },
    seizureProtection: null,
  });
});

test("another customer's card does not exist", async () => {
  const [{ id }, { model }] = [await withCard(), await withCard()];
  expect(await model.get({ id })).toBeNull();
  const calls = [
    model.changeStatus({ id, action: "CLOSE" }),
    model.replace({ id }),
    model.changePIN({ id, pin: "2580" }),
    model.updateSettings({ id }),
    model.activate({ id, verificationToken: "x" }),
  ];
  expect((await Promise.all(calls.map(refusal))).map((error) => error.status)).toEqual(times(5, () => 404));
});

test("a replacement that is retried with its key costs one fee, and the old card's fraud case ends with it", async () => {
  const { customer, model, card, id } = await withCard(VIRTUAL, 5000);
  await network.authorize(card, 1, { suspectedFraud: true });
  const replace = () =>
    customer.run(`mutation { replaceCard(id: "${id}") { maskedPan } }`, {}, { "Idempotency-Key": "lost" });
  const results = await Promise.all(times(4, replace));

  expect(new Set(results.map((result) => result.maskedPan)).size).toBe(1);
  await customer.advanceClock(`${YEAR}-01-01`);
  expect([await customer.balance(), (await model.get({ id })).status]).toEqual([4000, "ACTIVE"]);
});

test("a PIN that is written as a number in the query is not repeated either", async () => {
  const { customer, id } = await withCard();
  const { status, message } = await refusal(customer.run(`mutation { changeCardPIN(id: "${id}", pin: 4827) { id } }`));
  expect([status, message]).toEqual([400, "String cannot represent a non string value."]);
});
