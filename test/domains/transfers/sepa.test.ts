import { expect, test } from "vitest";
import { outcomes, refusal, times } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { PAYEE } from "../../support/customer.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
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
  const pasted = "\u202aIBAN: DE89-3704\u20110044\u00ad0532 0130 00\u200e";
  expect(await customer.transfer({ iban: pasted, amount: 1 })).toMatchObject({ iban: PAYEE.iban });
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
  [{ purpose: "щ".repeat(36) }, "more than 140 characters when it is spelled"],
  [{ recipient: "株式会社".repeat(6) }, "more than 70 characters when it is spelled"],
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

test("a reference is an idempotency key, also beside the header", async () => {
  const customer = await bank.customer({ balance: 100 });
  const orders = await Promise.all(times(4, () => customer.order({ amount: 1, reference: "R-7" })));
  expect(new Set(orders.map((order) => order.confirmationId)).size).toBe(1);
  expect(await customer.messages()).toHaveLength(1);
  expect(await refusal(customer.order({ amount: 2, reference: "R-7" }))).toMatchObject({
    status: 409,
    field: "transfer.reference",
  });

  const header = { "Idempotency-Key": "R-7" };
  await customer.order({ amount: 1, reference: "R-8" }, header);
  expect(await refusal(customer.order({ amount: 1, reference: "R-9" }, header))).toMatchObject({
    status: 409,
    field: "Idempotency-Key",
  });
});

test("a transfer is unfinished until its code expires or it is canceled", async () => {
  const customer = await bank.customer({ balance: 100 });
  const { transfer: model } = customer.sdk().models;
  const [expired, canceled] = [await customer.order({ amount: 1 }), await customer.order({ amount: 2 })];
  await customer.order({ amount: 3 });
  await bank.sql("update confirmations set expires_at = now() where id = $1", [expired.confirmationId]);

  expect(await model.cancelTransfer("SEPA_TRANSFER", canceled.confirmationId)).toMatchObject({ status: "CANCELED" });
  expect(await refusal(customer.confirm(canceled))).toMatchObject({ code: "CONFIRMATION_VOID" });
  expect(await model.fetchUnfinished()).toMatchObject([{ amount: 3 }]);
});

test("a transfer that is being paid cannot be canceled, and takes a category that came just before", async () => {
  const customer = await bank.customer({ balance: 100 });
  const { transfer: model } = customer.sdk().models;
  const [paid, noted] = [await customer.order({ amount: 1 }), await customer.order({ amount: 2 })];

  const [paying, canceling] = await raceBehindLock(bank, rowLock("transfers", paid.confirmationId), [
    () => customer.confirm(paid),
    () => model.cancelTransfer("SEPA_TRANSFER", paid.confirmationId),
  ]);
  await paying;
  expect(await refusal(canceling)).toMatchObject({ status: 409, message: expect.stringContaining("CONFIRMED") });

  await Promise.all(
    await raceBehindLock(bank, rowLock("transfers", noted.confirmationId), [
      () => model.update({ id: noted.confirmationId, type: "SEPA_TRANSFER", category: "PRIVATE" }),
      () => customer.confirm(noted),
    ]),
  );
  expect((await customer.transactions("amount category"))[0]).toEqual({ amount: -2, category: "PRIVATE" });
});

test("a paid transfer and its transaction share their category and note, and the payee's stays its own", async () => {
  const [customer, payee] = [await bank.customer(), await bank.customer()];
  const income = await customer.book({ amount: 23_800 });
  await customer.run(`mutation { updateTransaction(id: "${income}", category: VAT_19) { id } }`);
  const { id } = await customer.transfer({ amount: 11_900, iban: payee.iban, category: "PRIVATE" });
  const vat = async () => (await customer.account("stats { vatTotal }")).stats.vatTotal;
  const recategorize = async (owner, change) =>
    owner.run(`mutation { updateTransaction(id: "${(await owner.transactions("id"))[0].id}", ${change}) { id } }`);

  await customer.sdk().models.transfer.update({ id, type: "SEPA_TRANSFER", category: "VAT_19", personalNote: "Desk" });
  expect((await customer.transactions("category personalNote"))[0]).toEqual({
    category: "VAT_19",
    personalNote: "Desk",
  });
  expect([await vat(), await payee.transactions("category")]).toEqual([1_900, [{ category: null }]]);

  await recategorize(customer, 'category: VAT_0, personalNote: "Stamps"');
  await recategorize(payee, "category: VAT_7");
  expect(await customer.findOrder(id, "SEPA_TRANSFER", "category personalNote")).toEqual({
    category: "VAT_0",
    personalNote: "Stamps",
  });
  expect(await vat()).toBe(3_800);
});
