import { describe, expect, test } from "vitest";
import { outcomes, refusal, times } from "../../support/api.ts";
import { cardNetwork, limitsOf, PHYSICAL, VIRTUAL } from "../../support/card-network.ts";
import { YEAR } from "../../support/days.ts";
import { pairDevice } from "../../support/device.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";
import { encryptPin, PIN_KEY, REQUEST_PIN } from "./encrypted-pin.ts";

const network = cardNetwork(bank);
const LIMITS = "{ daily { maxAmountCents maxTransactions } monthly { maxAmountCents maxTransactions } }";
const SETTINGS = `contactlessEnabled cardPresentLimits ${LIMITS} cardSpendingLimits { atm ${LIMITS} purchase ${LIMITS} }`;
const daily = (maxAmountCents) => ({ daily: { maxAmountCents } });

async function withCard(balance = 100_000) {
  const customer = await bank.customer({ balance });
  await customer.advanceClock(`${YEAR}-03-10T12:00:00Z`);
  const model = customer.sdk().models.card;
  const card = await model.create(VIRTUAL);
  const configure = (settings, { id } = card) =>
    customer.run(
      `mutation ($id: String!, $settings: CardSettingsInput!) { updateCardSettings(id: $id, settings: $settings) { ${SETTINGS} } }`,
      { id, settings },
    );
  const read = async (fields, { id } = card) =>
    (await customer.account(`card(filter: { id: "${id}" }) { ${fields} }`)).card;
  return { customer, model, card, id: card.id, configure, read };
}

async function approvals(card, ...payments) {
  const answers = [];
  for (const [amount, channel] of payments) answers.push((await network.authorize(card, amount, { channel })).approved);
  return answers;
}

describe("limits", () => {
  test("for cash and purchases start so high that they stop nothing, and an update keeps what it leaves out", async () => {
    const { card, configure } = await withCard(3_000_000);
    const highest = limitsOf(1_000_000, 20);
    const { cardSpendingLimits } = await configure({ cardPresentLimits: highest, cardNotPresentLimits: highest });
    expect(cardSpendingLimits).toEqual({ atm: highest, purchase: limitsOf(2_000_000, 40, 5_000_000, 400) });
    expect(await approvals(card, [1_000_000, "CHIP"], [1_000_000, "ONLINE"])).toEqual([true, true]);

    await configure({ atmLimits: daily(7), cardPresentLimits: { daily: null, monthly: { maxTransactions: 3 } } });
    expect(await configure({ atmLimits: { daily: { maxTransactions: 0 } }, purchaseLimits: {} })).toEqual({
      contactlessEnabled: true,
      cardPresentLimits: limitsOf(1_000_000, 20, 2_500_000, 3),
      cardSpendingLimits: { ...cardSpendingLimits, atm: limitsOf(7, 0) },
    });
    for (const [set, cents] of Object.entries({ atmLimits: 1_000_001, purchaseLimits: 2_000_001 })) {
      const field = `settings.${set}.daily.maxAmountCents`;
      expect(await refusal(configure({ [set]: daily(cents) }))).toMatchObject({ status: 400, field });
    }
  });

  test("a payment must fit both of its sets", async () => {
    const { card, configure } = await withCard();
    await configure({ atmLimits: daily(100), purchaseLimits: daily(200), cardPresentLimits: daily(150) });
    expect(await approvals(card, [101, "ATM"], [100, "ATM"], [51, "CHIP"], [50, "CONTACTLESS"])).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(await approvals(card, [151, "ONLINE"], [150, "ONLINE"])).toEqual([false, true]);
  });

  test("and spending pass to a reordered or replaced card, but not to another one", async () => {
    const { customer, model, card, id, configure, read } = await withCard();
    const limits = { atmLimits: daily(5), purchaseLimits: { ...daily(100), monthly: { maxAmountCents: 150 } } };
    await network.authorize(card, 40);
    // The limits are lowered after the reorder has read the card.
    const calls = [() => configure({ ...limits, contactlessEnabled: false }), () => model.reorder({ id })];
    const [settings, second] = await Promise.all(await raceBehindLock(bank, rowLock("cards", id), calls));
    expect(await read(`settings { ${SETTINGS} }`, second)).toEqual({ settings });
    await network.authorize(second, 40);

    const third = await model.replace({ id: (await model.reorder({ id: second.id })).id });
    expect(await approvals(third, [21, "CHIP"], [20, "CHIP"])).toEqual([false, true]);
    const other = await model.create(VIRTUAL);
    await configure(limits, other);
    expect(await approvals(other, [100, "CHIP"])).toEqual([true]);
    await customer.advanceClock(`${YEAR}-03-11T12:00:00Z`);
    expect(await approvals(third, [51, "CHIP"], [50, "CHIP"])).toEqual([false, true]);
  });
});

test("a card says when a new one has been ordered for it", async () => {
  const { model, read } = await withCard();
  const card = await model.create(PHYSICAL);
  const { id } = card;
  const seen = [];
  const look = async (which = card) => seen.push((await read("newCardOrdered", which)).newCardOrdered);
  await look();
  await network.deliver(card);
  await model.replace({ id });
  await look();
  await model.activate({ id, verificationToken: await network.deliver(card) });
  await look();
  await look(await model.reorder({ id }));
  await look();
  expect(seen).toEqual([false, true, false, false, true]);
});

describe("an encrypted PIN", () => {
  const SET_PIN = `mutation ($id: String!, $payload: ChangeCardPINEncryptedInput!) {
    changeCardPINEncrypted(id: $id, payload: $payload) { pinSet }
  }`;
  const storedPin = async (id) => (await bank.sql("select pin_hash from cards where id = $1", [id]))[0].pin_hash;

  test("is confirmed like a plain one, and bad ones are refused by their field", async () => {
    const { customer, model, id, read } = await withCard();
    const { pinKey } = await read(PIN_KEY);
    expect(pinKey).toMatchObject({ kty: "RSA", use: "enc", alg: "RSA-OAEP-256" });
    const confirm = async (confirmationId) => {
      await model.confirmChangePIN({ id, confirmationId, authorizationToken: await customer.latestCode() });
      return storedPin(id);
    };
    const good = await encryptPin(pinKey, "2580");
    const { confirmationId } = await customer.run(REQUEST_PIN, { id, payload: good });
    expect(await storedPin(id)).toBeNull();
    expect(await confirm(confirmationId)).toBe(await confirm(await model.changePIN({ id, pin: "2580" })));

    for (const [payload, field, rule] of [
      [{ ...good, keyId: "other" }, "keyId", "kid"],
      [{ ...good, encryptedPin: "2580" }, "encryptedPin", "JWE"],
      [{ ...good, encryptedPin: good.encryptedPin.replace(/[^.]+$/, "A".repeat(43)) }, "encryptedPin", "JWE"],
      [await encryptPin(pinKey, "2580", "A128GCM"), "encryptedPin", "JWE"],
      [await encryptPin(pinKey, 2580), "encryptedPin", "JWE"],
      [await encryptPin(pinKey, "1234"), "encryptedPin", "run"],
    ]) {
      expect(await refusal(customer.run(REQUEST_PIN, { id, payload }))).toMatchObject({
        status: 400,
        field: `payload.${field}`,
        message: expect.stringContaining(rule),
      });
    }
  });

  test("is set by a device's signature with no SMS, once and for one card", async () => {
    const { customer, model, id, read } = await withCard();
    const [device, { pinKey }] = [await pairDevice(customer), await read(PIN_KEY)];
    const signed = async (pin, signer = device) => {
      const payload = await encryptPin(pinKey, pin);
      return { ...payload, deviceId: signer.id, signature: signer.sign(payload.encryptedPin) };
    };
    const send = (payload, cardId = id) => customer.run(SET_PIN, { id: cardId, payload });
    const [first, second] = [await signed("2580"), await signed("8302")];
    const stranger = await withCard();
    const foreignDevice = await pairDevice(stranger.customer);
    expect(await refusal(send({ ...first, signature: second.signature }))).toMatchObject({
      code: "DEVICE_BAD_SIGNATURE",
    });
    expect(await refusal(send(await signed("2580", foreignDevice)))).toMatchObject({ code: "DEVICE_NOT_FOUND" });
    expect(await refusal(send(first, stranger.id))).toMatchObject({ code: "CARD_NOT_FOUND" });
    expect(await storedPin(id)).toBeNull();

    const messages = await customer.messages();
    expect(await send(first)).toEqual({ pinSet: true });
    const firstPin = await storedPin(id);
    await send(second);
    const secondPin = await storedPin(id);
    await send(first);
    expect([firstPin === secondPin, await storedPin(id)]).toEqual([false, secondPin]);
    expect(await refusal(send(first, (await model.create(VIRTUAL)).id))).toMatchObject({ code: "CONFIRMATION_USED" });
    expect(await customer.messages()).toEqual(messages);

    await bank.admin(`mutation { lockAccount(customerId: "${customer.id}", reason: "Test") { id } }`);
    expect(await refusal(send(await signed("2580")))).toMatchObject({ code: "ACCOUNT_LOCKED" });
  });
});

test("a locked account can read its cards and make them safer, and can prepare nothing", async () => {
  const { customer, model, card, id, configure, read } = await withCard();
  const [blocked, mailed] = [await model.create(VIRTUAL), await model.create(PHYSICAL)];
  const verificationToken = await network.deliver(mailed);
  const wallet = { id, walletId: "w", tokenRefId: "1" };
  await model.changeStatus({ id: blocked.id, action: "BLOCK" });
  await model.addGooglePayCardToken(wallet);
  await configure({ atmLimits: daily(100), contactlessEnabled: false });
  const confirmationId = await model.changePIN({ id, pin: "2580" });
  const authorizationToken = await customer.latestCode();
  await network.authorize(card, 1, { suspectedFraud: true });
  await bank.admin(`mutation { lockAccount(customerId: "${customer.id}", reason: "Test") { id } }`);

  const payload = await encryptPin((await read(PIN_KEY)).pinKey, "2580");
  const preparations = [
    model.create(VIRTUAL),
    model.activate({ id: mailed.id, verificationToken }),
    model.changeStatus({ id: blocked.id, action: "UNBLOCK" }),
    model.replace({ id }),
    model.reorder({ id }),
    model.changePIN({ id, pin: "8302" }),
    model.confirmChangePIN({ id, confirmationId, authorizationToken }),
    model.setCardHolderRepresentation("A/B"),
    model.addGooglePayCardToken({ ...wallet, tokenRefId: "2" }),
    model.whitelistCard(),
    customer.run(REQUEST_PIN, { id, payload }),
    configure({ contactlessEnabled: true }),
    configure({ atmLimits: daily(101), purchaseLimits: daily(1) }),
    configure({ cardNotPresentLimits: { monthly: { maxTransactions: 101 } } }),
  ];
  const refusals = await Promise.all(preparations.map(refusal));
  expect(refusals.map(({ status }) => status)).toEqual(times(preparations.length, () => 403));

  const safer = [
    configure({ atmLimits: daily(100), purchaseLimits: daily(1), contactlessEnabled: false }),
    configure({ contactlessEnabled: true }, blocked),
    model.deleteGooglePayCardToken(wallet),
    model.changeStatus({ id, action: "BLOCK" }),
    model.changeStatus({ id: mailed.id, action: "CLOSE" }),
  ];
  expect(await outcomes(safer)).toEqual({ ok: safer.length });
  await model.confirmFraud();
  await network.asIssuer(blocked, "CLOSE");
  expect((await model.fetch()).items.map(({ status }) => status)).toEqual([
    "BLOCKED_BY_SOLARIS",
    "CLOSED_BY_SOLARIS",
    "CLOSED",
  ]);
});
