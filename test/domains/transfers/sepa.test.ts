import { expect, test } from "vitest";
import { outcomes, refusal, times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { PAYEE } from "../../support/customer.ts";
import { bank } from "../../support/shared-bank.ts";

test("creating moves nothing, and confirming debits the account", async () => {
  const customer = await bank.customer({ balance: 10_000 });
  const order = await customer.order({ amount: 1234, purpose: "Invoice 7", e2eId: "E-7" });

  expect((await customer.messages())[0].body).toContain(`EUR 12.34 to ${PAYEE.recipient} (${PAYEE.iban})`);
  expect(
    await customer.account(
      "balance transfers(type: SEPA_TRANSFER, where: { status: AUTHORIZED }) { edges { node { amount } } }",
    ),
  ).toEqual({
    balance: 10_000,
    transfers: { edges: [{ node: { amount: 1234 } }] },
  });

  expect(await customer.confirm(order)).toMatchObject({
    ...PAYEE,
    amount: 1234,
    status: "CONFIRMED",
    purpose: "Invoice 7",
  });
  expect(await customer.balance()).toBe(8766);
  expect((await customer.transactions("amount name iban purpose e2eId"))[0]).toEqual({
    amount: -1234,
    name: PAYEE.recipient,
    iban: PAYEE.iban,
    purpose: "Invoice 7",
    e2eId: "E-7",
  });
});

test("to one of our own IBANs, both accounts are booked at once", async () => {
  const [sender, payee] = [await bank.customer({ balance: 500 }), await bank.customer()];
  expect(await sender.transfer({ iban: payee.iban, amount: 500, purpose: "Rent" })).toMatchObject({ status: "BOOKED" });
  expect(await sender.balance()).toBe(0);
  expect(await payee.transactions("amount name iban purpose")).toEqual([
    { amount: 500, name: "Erika Mustermann", iban: sender.iban, purpose: "Rent" },
  ]);
});

test("the spellings of Kontist's tutorials work", async () => {
  const customer = await bank.customer({ balance: 5 });
  const { id } = await customer.run(
    `mutation { createTransfer(transfer: { iban: "${PAYEE.iban}", recipient: "A", amount: 5 }) { id } }`,
  );
  const confirm = `mutation { confirmTransfer(transferId: "${id}", authorizationToken: "${await customer.latestCode()}") { status } }`;
  expect(await customer.run(confirm)).toEqual({ status: "CONFIRMED" });
  expect(await refusal(customer.run('mutation { confirmTransfer(authorizationToken: "1") { id } }'))).toMatchObject({
    status: 400,
    field: "confirmationId",
  });
});

test("input is taken as people type it", async () => {
  const customer = await bank.customer({ balance: 5 });
  const typed = {
    iban: " de89\u00a03704 0044 0532 0130 00\n",
    recipient: "Mu\u0308ller 株式会社",
    purpose: "🙂".repeat(140),
    amount: 1,
  };
  expect(await customer.transfer(typed)).toMatchObject({
    iban: PAYEE.iban,
    recipient: "Müller 株式会社",
    purpose: typed.purpose,
  });
  expect(await customer.transfer({ iban: "RS35260005601001611379", amount: 1 })).toMatchObject({ status: "CONFIRMED" });
});

test.each([
  [{ iban: "DE89370400440532013001" }, "valid IBAN"],
  [{ iban: "TR330006100519786457841326" }, "SEPA"],
  [{ amount: 0 }, "at least 1"],
  [{ amount: 1.5 }, "integer"],
  [{ amount: 101 }, "insufficient funds"],
  [{ recipient: " \u200b" }, "blank"],
  [{ recipient: "x".repeat(71) }, "at most 70"],
  [{ recipient: "A\nB" }, "control"],
  [{ recipient: "A\u202eB" }, "control"],
  [{ purpose: "x".repeat(141) }, "at most 140"],
  [{ purpose: "\ud800" }, "surrogate"],
  [{ e2eId: "ä" }, "may hold only"],
  [{ e2eId: "x".repeat(36) }, "at most 35"],
])("%j is refused by name, and nothing is sent", async (input, cause) => {
  const customer = await bank.customer({ balance: 100 });
  const { status, message } = await refusal(customer.order({ amount: 1, ...input }));
  expect(status).toBe(400);
  expect(message).toMatch(new RegExp(`^transfer\\.${Object.keys(input)[0]}: .*${cause}`));
  expect(await customer.messages()).toEqual([]);
});

test("the account's own IBAN is refused", async () => {
  const customer = await bank.customer({ balance: 100 });
  expect(await refusal(customer.order({ amount: 1, iban: customer.iban }))).toMatchObject({
    status: 400,
    field: "transfer.iban",
  });
});

test("twenty parallel confirms book once, and all get the transfer", async () => {
  const customer = await bank.customer({ balance: 300 });
  const order = await customer.order({ amount: 300 });
  const results = await Promise.all(times(20, () => customer.confirm(order)));

  expect(new Set(results.map((result) => JSON.stringify(result))).size).toBe(1);
  expect(await customer.transactions()).toEqual([{ amount: -300 }, { amount: 300 }]);
});

test("parallel transfers never overdraw, and an unfunded one can be confirmed later", async () => {
  const customer = await bank.customer({ balance: 250 });
  const orders = [];
  for (let count = 0; count < 6; count += 1) orders.push(await customer.order({ amount: 100 }));
  const confirmAll = () => outcomes(orders.map((order) => customer.confirm(order)));

  expect(await confirmAll()).toEqual({ ok: 2, TRANSFER_INSUFFICIENT_FUNDS: 4 });
  await customer.book({ amount: 350 });
  expect(await confirmAll()).toEqual({ ok: 6 });
  expect(await customer.balance()).toBe(0);
  expect(await bank.audit()).toEqual(BALANCED);
});

test("another customer's objects behave like ones that do not exist", async () => {
  const [owner, other] = [await bank.customer(), await bank.customer({ balance: 100 })];
  const transactionId = await owner.book({ amount: 100 });
  const order = await owner.order({ amount: 100 });

  expect(
    await other.account(
      `transaction(id: "${transactionId}") { id } transfer(id: "${order.confirmationId}", type: SEPA_TRANSFER) { id }`,
    ),
  ).toEqual({
    transaction: null,
    transfer: null,
  });
  const theirs = await refusal(other.confirm(order));
  expect(theirs.status).toBe(404);
  expect(theirs).toEqual(await refusal(other.confirm({ ...order, confirmationId: "nonsense" })));
  expect([await owner.balance(), await other.balance()]).toEqual([100, 100]);
});
