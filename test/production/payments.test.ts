import { afterAll, beforeEach, expect, test } from "vitest";
import { camt } from "../domains/clearing/camt.ts";
import { hasIsoFiles, schemaErrors, textsOf } from "../domains/clearing/iso20022.ts";
import { operatorOf } from "../domains/clearing/operator.ts";
import { statusReport } from "../domains/clearing/pain-002.ts";
import { refusal } from "../support/api.ts";
import { BALANCED } from "../support/bank.ts";
import { Customer } from "../support/customer.ts";
import { startInstance } from "../support/instance.ts";
import { codeIn, startProduction } from "./production-bank.ts";

const { bank, settings, onboard, stop } = await startProduction({ INSTANT_TRANSFERS: "on" });
afterAll(stop);
const operator = operatorOf(bank);
let customer;
beforeEach(async () => {
  customer ??= await onboard();
});

const type = "INSTANT_CREDIT_TRANSFER";
const SWISS = "CH9300762011623852957";
const POOLED = { name: "Sample operator", iban: "DE02120300000000202051" };

const told = (words) => customer.sms().filter(({ Body }) => Body.includes(words));
const stateOf = ({ id }) => customer.findOrder(id, type, "status returnReason isOverdue");
const listed = async (filter) =>
  (await bank.admin(`{ payments(${filter}) { edges { node { id isOverdue } } } }`)).edges.map(({ node }) => node);
const makeFile = async (variables) => {
  const file = await bank.admin(
    `mutation ($instant: Boolean, $debtor: DebtorInput) {
      createPaymentFile(instant: $instant, debtor: $debtor) { id url paymentCount isInstant lackingAddressCount }
    }`,
    variables,
  );
  if (!file) return null;
  const xml = await (await operator.call(file.url)).text();
  if (hasIsoFiles) expect(await schemaErrors(xml, "pain.001.001.09")).toEqual([]);
  return { ...file, xml };
};
const claim = ({ paymentId }, fields = "isInstant") =>
  bank.admin(`mutation { claimPayment(id: "${paymentId}", reference: "gateway") { ${fields} } }`);

/** Each amount must be used once, because it tells the order's SMS from the others. */
async function order(transfer) {
  const { confirmationId } = await customer.placeOrder(transfer);
  const sms = () => told(`transfer of EUR ${(transfer.amount / 100).toFixed(2)}`);
  await expect.poll(sms).toHaveLength(1);
  return { confirmationId, code: codeIn(sms()[0]) };
}

async function pay(transfer) {
  const paid = await customer.confirm(await order(transfer));
  return { ...paid, paymentId: (await operator.payments(customer)).at(-1).id };
}

test("instant transfers are off by default, also for an order that was created while they were on", async () => {
  const { INSTANT_TRANSFERS: _, ...defaults } = settings;
  const off = await startInstance(bank.databaseUrl, defaults);
  try {
    const there = new Customer(off, customer, customer.token);
    const waiting = await order({ type, amount: 1 });
    expect(await there.account("offersInstantTransfers")).toEqual({ offersInstantTransfers: false });
    for (const attempt of [() => there.order({ type, amount: 2 }), () => there.confirm(waiting)]) {
      expect(await refusal(attempt())).toMatchObject({
        code: "TRANSFER_INSTANT_NOT_OFFERED",
        message: expect.stringContaining(type),
      });
    }
    expect([await customer.balance(), await operator.payments(customer)]).toEqual([10_000, []]);
  } finally {
    await off.stop();
  }
});

test("a claimed instant payment is overdue without an answer, is not refunded, and ends with a late one", async () => {
  const paid = await pay({ type, amount: 100 });
  const eventsOf = () =>
    bank.sql("select type, data from events where subject_id = $1 order by type", [paid.paymentId]);
  expect(await eventsOf()).toMatchObject([{ type: "payment.created", data: { isInstant: true } }]);
  expect(await claim(paid)).toEqual({ isInstant: true });
  expect([await makeFile({ instant: true }), await makeFile({})]).toEqual([null, null]);
  expect([await stateOf(paid), await listed("overdue: true")]).toMatchObject([
    { status: "CONFIRMED", isOverdue: false },
    [],
  ]);

  await bank.sql("update payments set created_at = created_at - interval '10 s' where id = $1", [paid.paymentId]);
  await bank.sql("update transfers set answer_due_at = answer_due_at - interval '10 s' where id = $1", [paid.id]);
  const countMessages = async () => (await bank.sql("select from messages")).length;
  const messagesBefore = await countMessages();
  await bank.runCron();
  await bank.runCron();
  expect(await stateOf(paid)).toMatchObject({ status: "CONFIRMED", isOverdue: true });
  expect(await listed("overdue: true")).toEqual([{ id: paid.paymentId, isOverdue: true }]);
  expect(await eventsOf()).toMatchObject([{ type: "payment.created" }, { type: "payment.overdue" }]);
  expect(await customer.balance()).toBe(9_900);

  for (const _ of [1, 2]) await bank.admin(`mutation { settlePayments(ids: ["${paid.paymentId}"]) { id } }`);
  expect([await stateOf(paid), await listed("overdue: true")]).toMatchObject([
    { status: "BOOKED", isOverdue: false },
    [],
  ]);
  await expect
    .poll(() => [told("has had no answer yet").length, told("EUR 1.00 to Beispiel GmbH has arrived").length])
    .toEqual([1, 1]);
  expect(await countMessages()).toBe(messagesBefore + 2);
});

test("instant payments leave in a file of their own, and a status report ends them", async () => {
  const before = await customer.balance();
  const [arriving, rejected] = [await pay({ type, amount: 200 }), await pay({ type, amount: 300 })];
  await pay({ amount: 400 });
  const slow = await makeFile({});
  expect([slow.isInstant, textsOf(slow.xml, "InstdAmt"), textsOf(slow.xml, "Cd")]).toEqual([false, ["4.00"], ["SEPA"]]);
  // The Worker of 0.1.0 files every pending payment like this.
  await expect(
    bank.sql("update payments set file_id = gen_random_uuid() where status = 'PENDING' and file_id is null"),
  ).rejects.toMatchObject({ constraint: "payment_taken" });

  const file = await makeFile({ instant: true });
  expect(file).toMatchObject({
    isInstant: true,
    paymentCount: 2,
    xml: expect.stringContaining("<LclInstrm><Cd>INST</Cd></LclInstrm>"),
  });
  expect(await refusal(claim(arriving))).toMatchObject({ code: "PAYMENT_IN_FILE" });

  const [first, second] = textsOf(file.xml, "InstrId");
  const [batchId] = textsOf(file.xml, "PmtInfId");
  const report = (...payments) => operator.import(statusReport({ id: file.id }, [{ id: batchId, payments }]));
  await report({ instructionId: first, status: "ACSP" }, { instructionId: second, status: "PDNG" });
  expect([await stateOf(arriving), await stateOf(rejected)]).toMatchObject([
    { status: "CONFIRMED" },
    { status: "CONFIRMED" },
  ]);
  await report({ instructionId: first, status: "ACCC" }, { instructionId: second, status: "RJCT", reason: "AB05" });
  expect([await stateOf(arriving), await stateOf(rejected)]).toMatchObject([
    { status: "BOOKED" },
    { status: "FAILED", returnReason: "AB05" },
  ]);
  await expect.poll(() => told("EUR 2.00 to Beispiel GmbH has arrived")).toHaveLength(1);
  await expect
    .poll(() => told("EUR 3.00 to Beispiel GmbH was returned: a bank did not answer in time"))
    .toHaveLength(1);

  const debit = { amount: -200, code: "IRCT/ESCT", instructionId: first, e2eId: first };
  expect(await operator.import(camt(customer.iban, [debit]))).toMatchObject({ matched: 1 });
  expect([await customer.balance(), await bank.audit()]).toEqual([before - 600, BALANCED]);
});

test("a payment that leaves the EEA carries the payer's address, or is flagged", async () => {
  const ADDRESS = "lacksAddress debtorAddress { street buildingNumber postCode town country }";
  const [claimed, filed] = [await pay({ amount: 11, iban: SWISS }), await pay({ amount: 12, iban: SWISS })];
  const inEea = await pay({ amount: 13 });
  expect(await claim(claimed, ADDRESS)).toEqual({ lacksAddress: true, debtorAddress: null });
  expect(await claim(inEea, ADDRESS)).toEqual({ lacksAddress: false, debtorAddress: null });
  expect(await makeFile({})).toMatchObject({ lackingAddressCount: 1, xml: expect.not.stringContaining("PstlAdr") });
  const [mended, mendedClaim] = [await pay({ amount: 14, iban: SWISS }), await pay({ amount: 15, iban: SWISS })];
  const flagged = async () => (await listed("lacksAddress: true")).map(({ id }) => id);
  expect(await flagged()).toEqual([mendedClaim, mended, filed, claimed].map(({ paymentId }) => paymentId));

  await bank.admin(
    "mutation ($id: ID!, $changes: UpdateCustomerInput!) { updateCustomer(id: $id, changes: $changes) { id } }",
    {
      id: customer.id,
      changes: { street: "<Müller> & Co-Weg 7b", postCode: "50667", city: "Köln", country: "Deutschland" },
    },
  );
  const { debtorAddress } = await claim(mendedClaim, ADDRESS);
  expect(debtorAddress).toMatchObject({ buildingNumber: "7b", postCode: "50667", town: "Koeln", country: "DE" });
  const address = `<PstlAdr><StrtNm>${debtorAddress.street}</StrtNm><BldgNb>7b</BldgNb><PstCd>50667</PstCd><TwnNm>Koeln</TwnNm><Ctry>DE</Ctry></PstlAdr>`;
  await pay({ amount: 16 });
  const own = await makeFile({});
  const batches = own.xml.split("<PmtInf>").slice(1);
  expect(batches.map((xml) => [textsOf(xml, "InstdAmt"), xml.includes(`${address}</Dbtr>`)])).toEqual([
    [["0.14"], true],
    [["0.16"], false],
  ]);
  expect([own.lackingAddressCount, await flagged()]).toEqual([0, [filed.paymentId, claimed.paymentId]]);

  await pay({ type, amount: 17, iban: "GB29NWBK60161331926819" });
  expect((await makeFile({ instant: true, debtor: POOLED })).xml).toContain(`${address}</UltmtDbtr>`);
});
