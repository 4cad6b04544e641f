import { createHash } from "node:crypto";
import { afterAll, beforeEach, expect, test } from "vitest";
import { readStatusReport } from "../../../src/domains/clearing/files/read-status-report.ts";
import { refusal } from "../../support/api.ts";
import { BALANCED } from "../../support/bank.ts";
import { startPrivateBank } from "../../support/private-bank.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { camt } from "./camt.ts";
import { textsOf } from "./iso20022.ts";
import { operatorOf } from "./operator.ts";
import { statusReport } from "./pain-002.ts";

const bank = await startPrivateBank({ AUTO_SETTLE: "off" });
const operator = operatorOf(bank);
beforeEach(() => operator.export());
afterAll(() => bank.stop());

const change =
  (name, more = "") =>
  (file) =>
    bank.admin(`mutation { ${name}(id: "${file.id}" ${more}) { status } }`).then(
      ({ status }) => status,
      (error) => error.code ?? error.message,
    );
const STEPS = {
  start: change("startSendingPaymentFile", 'attempt: "a"'),
  startOther: change("startSendingPaymentFile", 'attempt: "b"'),
  abort: change("abortSendingPaymentFile", 'attempt: "a"'),
  abortOther: change("abortSendingPaymentFile", 'attempt: "b"'),
  mark: change("markPaymentFileSent"),
  withdraw: change("withdrawPaymentFile"),
  cancel: change("withdrawPaymentFile", "canceledByBank: true"),
};
const WRONG_STATE = "PAYMENT_FILE_WRONG_STATE";
const NOT_CANCELED = "PAYMENT_FILE_NOT_CANCELED";

const statusOf = async ({ id }) => (await bank.admin(`{ paymentFile(id: "${id}") { status } }`)).status;
const heldFor = async ({ id }) =>
  (await bank.admin("{ heldStatuses { id fileId } }")).filter(({ fileId }) => fileId === id);
const returnByHand = ({ id }) => bank.admin(`mutation { returnPayment(id: "${id}", reason: "AC01") { id } }`);

/** Makes a file of one customer's payments of 1.00 and 2.00, which have the same end-to-end id. */
async function filed() {
  const customer = await bank.customer({ balance: 300 });
  for (const amount of [100, 200]) await customer.transfer({ amount, e2eId: "SAME" });
  const file = await operator.export();
  const payments = await operator.payments(customer);
  const [first, second] = payments.map(({ reference }) => ({ instructionId: reference }));
  const [batchId] = textsOf(file.xml, "PmtInfId");
  const report = (group, batch = undefined) =>
    statusReport({ id: file.id, ...group }, batch && [{ id: batchId, ...batch }]);
  const debit = camt(customer.iban, [{ amount: -100, code: "ICDT/ESCT", reference: "D", ...first }]);
  const back = camt(customer.iban, [{ amount: 100, returned: "AC01", reference: "R", ...first }], { id: "2" });
  return { customer, file, payments, first, second, report, debit, back };
}

test("a file goes through its states, and only one attempt gets it", async () => {
  const { file } = await filed();
  expect(await statusOf(file), "after a download").toBe("MADE");
  for (const [index, [step, outcome]] of [
    ["abort", "MADE"],
    ["start", "SENDING"],
    ["start", "SENDING"],
    ["startOther", WRONG_STATE],
    ["abortOther", WRONG_STATE],
    ["withdraw", WRONG_STATE],
    ["cancel", WRONG_STATE],
    ["abort", "MADE"],
    ["startOther", "SENDING"],
    ["mark", "SENT"],
    ["mark", "SENT"],
    ["startOther", WRONG_STATE],
    ["abortOther", WRONG_STATE],
    ["withdraw", NOT_CANCELED],
    ["cancel", "WITHDRAWN"],
    ["withdraw", "WITHDRAWN"],
    ["mark", WRONG_STATE],
    ["start", WRONG_STATE],
  ].entries()) {
    expect(await STEPS[step](file), `${index}: ${step}`).toBe(outcome);
  }
  expect((await operator.call(file.url)).status).toBe(409);
  expect(await STEPS.mark({ id: "nope" })).toBe("PAYMENT_FILE_NOT_FOUND");

  const next = await bank.admin('mutation { createPaymentFile(sender: "me") { id } }');
  const listed = (filter) => bank.admin(`{ paymentFiles(${filter}) { edges { node { id } } } }`);
  expect(await listed('sender: "me", status: MADE')).toEqual({ edges: [{ node: next }] });
  expect(await listed('sender: "me", status: SENDING')).toEqual({ edges: [] });
});

test("a file with a refunded payment is not sent, and the next has the others under the same references", async () => {
  const { customer, file, payments } = await filed();
  await returnByHand(payments[0]);
  expect([await STEPS.start(file), await STEPS.withdraw(file)]).toEqual(["PAYMENT_FILE_OUTDATED", "WITHDRAWN"]);

  const next = await operator.export();
  for (const name of ["InstrId", "EndToEndId"])
    expect(textsOf(next.xml, name)).toEqual(textsOf(file.xml, name).slice(1));
  expect([await STEPS.start(next), await customer.balance()]).toEqual(["SENDING", 100]);
});

test("a file that the bank has paid from, or that 0.1.0 made, counts as sent", async () => {
  const { file, debit } = await filed();
  await operator.import(debit);
  const [old] = await bank.sql(`insert into payment_files (id, created_at, payment_count, total_cents, xml)
    values (gen_random_uuid(), now(), 1, 1, '') returning id`);
  expect([await STEPS.withdraw(file), await STEPS.withdraw(old)]).toEqual([NOT_CANCELED, NOT_CANCELED]);
});

test("an upload, a withdrawal and a rejection that race never pay and refund the same payment", async () => {
  for (const [steps, outcomes, balance] of [
    [["start", "withdraw"], ["SENDING", WRONG_STATE], 0],
    [["withdraw", "start"], ["WITHDRAWN", WRONG_STATE], 0],
    [["start", "startOther"], ["SENDING", WRONG_STATE], 0],
    [["withdraw", "reject"], ["WITHDRAWN", "imported"], 0],
    [["reject", "withdraw"], ["imported", NOT_CANCELED], 300],
    [["settle", "reject"], ["settled", "imported"], 0],
  ]) {
    const { customer, file, payments, report } = await filed();
    const ids = payments.map(({ id }) => id).sort();
    const all = {
      ...STEPS,
      reject: () => operator.import(report({ status: "RJCT" })).then(() => "imported"),
      settle: () => bank.admin(`mutation { settlePayments(ids: ["${ids[0]}"]) { id } }`).then(() => "settled"),
    };
    const calls = steps.map((step) => () => all[step](file));
    const results = await Promise.all(await raceBehindLock(bank, rowLock("payments", ids[0]), calls));
    expect([results, await customer.balance()], steps.join()).toEqual([outcomes, balance]);
    await operator.export();
  }
});

const RJCT = { status: "RJCT", reason: "AC01" };
const PART = { status: "PART" };
const rejectFirst = ({ report, first }) => report(PART, { ...PART, payments: [{ ...first, ...RJCT }] });

test.each([
  ["a file rejected", (f) => [f.report({ status: "RJCT", reason: "AM04" })], "REJECTED", "RR", 0],
  ["a batch rejected", (f) => [f.report({}, { ...RJCT, count: 2, total: 300 })], "REJECTED", "RR", 0],
  [
    "a payment rejected, and a late acceptance",
    (f) => [rejectFirst(f), f.report({ status: "ACTC" })],
    "PARTLY_REJECTED",
    "RP",
    0,
  ],
  [
    "two reports of one payment each",
    (f) => [rejectFirst(f), f.report({}, { payments: [{ ...f.second, ...RJCT }] })],
    "REJECTED",
    "RR",
    0,
  ],
  [
    "accepted, and a late receipt",
    (f) => [f.report({ status: "ACCP" }), f.report({ status: "RCVD" })],
    "ACCEPTED",
    "PP",
    0,
  ],
  [
    "executed but for one",
    (f) => [f.report({ status: "ACSC" }, { payments: [{ ...f.first, ...RJCT }] })],
    "PARTLY_REJECTED",
    "RS",
    0,
  ],
  [
    "an end-to-end id and an amount",
    (f) => [f.report(PART, { payments: [{ e2eId: "SAME", amount: 200, ...RJCT }] })],
    "PARTLY_REJECTED",
    "PR",
    0,
  ],
  ["rejected, debited and credited", (f) => [rejectFirst(f), f.debit, f.back], "PARTLY_REJECTED", "RP", 0],
  ["debited, rejected and credited", (f) => [f.debit, rejectFirst(f), f.back], "PARTLY_REJECTED", "RP", 0],
  ["debited and rejected", (f) => [f.debit, rejectFirst(f)], "PARTLY_REJECTED", "SP", 1],
  ["a file rejected that was paid from", (f) => [f.debit, f.report(RJCT)], "SENT", "SP", 1],
  ["a duplicate", (f) => [f.report({ status: "RJCT", reason: "DU01" })], "SENT", "PP", 1],
  ["an end-to-end id of two", (f) => [f.report(PART, { payments: [{ e2eId: "SAME", ...RJCT }] })], "ACCEPTED", "PP", 1],
  [
    "another amount",
    (f) => [f.report(PART, { payments: [{ ...f.first, amount: 101, ...RJCT }] })],
    "ACCEPTED",
    "PP",
    1,
  ],
  ["another count", (f) => [f.report({ ...RJCT, count: 1 })], "SENT", "PP", 1],
  ["a contradiction", (f) => [f.report(RJCT, { payments: [{ ...f.first, status: "ACCP" }] })], "ACCEPTED", "PP", 1],
  ["no details", (f) => [f.report(PART)], "ACCEPTED", "PP", 1],
])("a status report, imported twice: %s", async (_, filesOf, status, states, held) => {
  const setUp = await filed();
  const { customer, file } = setUp;
  for (const body of [...filesOf(setUp), ...filesOf(setUp)]) await operator.import(body);
  expect({
    status: await statusOf(file),
    states: (await operator.statuses(customer)).map((each) => each[0]).join(""),
    held: (await heldFor(file)).length,
    balance: await customer.balance(),
  }).toEqual({ status, states, held, balance: (states[0] === "R" ? 100 : 0) + (states[1] === "R" ? 200 : 0) });
});

test("a report on a withdrawn file refunds nobody, and holds its payments back if the bank goes on", async () => {
  const { customer, file, payments, report } = await filed();
  await STEPS.cancel(file);
  const next = await operator.export();
  for (const harmless of [RJCT, { status: "ACCP", at: "2020-01-01T00:00:00" }]) await operator.import(report(harmless));
  expect([await heldFor(file), await customer.balance()]).toEqual([[], 0]);

  expect((await operator.import(report({ status: "ACCP" }))).warnings).toEqual([expect.stringMatching(/paid twice/)]);
  expect([await STEPS.start(next), await STEPS.withdraw(next)]).toEqual(["PAYMENT_FILE_OUTDATED", "WITHDRAWN"]);
  expect(await operator.export()).toBe(null);
  expect(await refusal(operator.claim(payments[0], "a"))).toMatchObject({ code: "PAYMENT_HELD" });

  const [held] = await heldFor(file);
  await bank.admin(`mutation { closeHeldStatus(id: "${held.id}", note: "The bank has canceled it") { id } }`);
  await operator.import(report({ status: "ACCP" }));
  expect([await heldFor(file), (await operator.export()).total]).toEqual([[], 300]);
  expect(await bank.audit()).toEqual(BALANCED);
});

test("a sum that names a withdrawn file settles its payments, so that they are not filed again", async () => {
  const { customer, file } = await filed();
  await STEPS.cancel(file);
  const sum = { amount: -300, reference: "S", batchId: textsOf(file.xml, "MsgId")[0], count: 2, details: [] };
  await operator.import(camt(customer.iban, [sum]));
  expect([await operator.statuses(customer), await operator.export()]).toEqual([["SETTLED", "SETTLED"], null]);
});

test("a payment's id derives from its cause", async () => {
  const rows = await bank.sql("select id, cause from payments");
  expect(rows.length).toBeGreaterThan(0);
  for (const { id, cause } of rows) {
    const digest = createHash("sha256").update(cause).digest("hex");
    expect(id.replaceAll("-", "")).toBe(`${digest.slice(0, 12)}8${digest.slice(13, 16)}8${digest.slice(17, 32)}`);
  }
});

test("a damaged status report is refused", () => {
  const whole = statusReport({ id: "F", ...RJCT, total: 100 });
  for (const [xml, message] of [
    [whole.slice(0, -30), /cut off/],
    [whole.replaceAll("OrgnlGrpInfAndSts", "Other"), /one payment file/],
    [whole.replace(">1.00<", ">1,00<"), /OrgnlCtrlSum/],
  ]) {
    expect(() => readStatusReport(Buffer.from(xml))).toThrow(message);
  }
});
