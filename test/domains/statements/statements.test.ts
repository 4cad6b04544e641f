import mt940 from "mt940js";
import { expect, test } from "vitest";
import { readBankStatements } from "../../../src/domains/clearing/camt/read-statements.ts";
import { refusal, times } from "../../support/api.ts";
import { PAYEE } from "../../support/customer.ts";
import { bank } from "../../support/shared-bank.ts";
import { hasIsoFiles, schemaErrors } from "../clearing/iso20022.ts";

const SUMMARY = "firstDay lastDay openingBalance closingBalance transactionCount";
const HOSTILE = { name: '=1+1 "Ö" <b>&\uffff', purpose: `?32x :62F:C :61: - ${"😀ü;".repeat(300)}`, iban: PAYEE.iban };

const customer = await bank.customer();
for (const booking of [
  { amount: 1, bookingDate: "2025-03-31T22:00:00Z" },
  {
    amount: 20,
    bookingDate: "2025-03-31T21:59:59.999Z",
    ...HOSTILE,
    e2eId: "é".repeat(35),
    mandateNumber: "m".repeat(35),
  },
  { amount: 300, bookingDate: "2025-02-28T23:00:00Z", name: "", purpose: " " },
  { amount: 4000, bookingDate: "2025-02-28T22:59:59.999Z" },
  {
    amount: -4100,
    bookingDate: "2025-03-10",
    name: "Strom AG",
    iban: PAYEE.iban,
    purpose: "März",
    mandateNumber: "M-1",
  },
  { amount: -9000, bookingDate: "2025-03-11" },
]) {
  await customer.book(booking);
}
const MARCH = [300, -4100, -9000, 9000, -300, 20];

const statementOf = async (who, period, fields = SUMMARY) =>
  (await who.account(`statement(${period}) { ${fields} }`)).statement;
const contentOf = async (format, period = "year: 2025, month: 3", who = customer) =>
  (await statementOf(who, period, `file(format: ${format}) { content }`)).file.content;
const monthsOf = async (who) =>
  (await who.run("{ viewer { availableStatements { year months } } }")).availableStatements;
const cents = (euros) => Math.round(euros * 100);

test("balances go by booking date in Berlin, however late a booking was made", async () => {
  expect(await statementOf(customer, "year: 2025, month: 3")).toEqual({
    firstDay: "2025-03-01",
    lastDay: "2025-03-31",
    openingBalance: 4000,
    closingBalance: -80,
    transactionCount: 6,
  });
  const part = await statementOf(customer, "year: 2025, month: 3, firstDay: 10, lastDay: 10");
  expect(part).toMatchObject({ openingBalance: 4300, closingBalance: 200, transactionCount: 1 });
  expect((await monthsOf(customer))[0]).toEqual({ year: 2025, months: times(11, (index) => index + 2) });
});

test("each month's MT940 opens with the last one's closing balance, and the last closes with the ledger's", async () => {
  const busy = await bank.customer();
  await busy.generateHistory(150);
  let balance = 0;
  let count = 0;
  for (const { year, months } of await monthsOf(busy)) {
    for (const month of months) {
      const { closingBalance, file } = await statementOf(
        busy,
        `year: ${year}, month: ${month}`,
        "closingBalance file(format: MT940) { content }",
      );
      const [read] = new mt940.Parser().parse(file.content);
      expect([cents(read.openingBalance), cents(read.closingBalance)]).toEqual([balance, closingBalance]);
      balance = closingBalance;
      count += read.transactions.length;
    }
  }
  expect([balance, count]).toEqual([await busy.balance(), 150]);
});

test("an independent parser reads the MT940, and no text breaks out of its field", async () => {
  const content = await contentOf("MT940");
  const [read, ...others] = new mt940.Parser().parse(content);
  expect([read.accountIdentification, read.openingBalance, read.closingBalance, others]).toEqual([
    customer.iban,
    40,
    -0.8,
    [],
  ]);
  expect(read.transactions.map(({ amount }) => cents(amount))).toEqual(MARCH);
  expect(read.transactions[1].structuredDetails).toMatchObject({
    20: "MREF+M-1",
    21: "SVWZ+Maerz",
    31: PAYEE.iban,
    32: "Strom AG",
  });
  expect(read.transactions[5].structuredDetails[32]).toBe(":1+1 'Oe' .b.+");
  for (const line of content.trimEnd().split("\r\n")) expect(line).toMatch(/^[\w/\-?:().,'+ ]{1,65}$/);
});

test("a question mark in a purpose, reference or name cannot forge an MT940 subfield", async () => {
  const payee = await bank.customer();
  await payee.book({
    amount: 1,
    bookingDate: "2025-03-10",
    name: "A?33B",
    e2eId: "1?34X",
    purpose: "Rent?31DE00 ？30Y",
  });

  const [read] = new mt940.Parser().parse(await contentOf("MT940", "year: 2025, month: 3", payee));
  expect(read.transactions[0].structuredDetails).toEqual({
    gvc: "166",
    "00": "GUTSCHRIFT",
    20: "EREF+1.34X",
    21: "SVWZ+Rent.31DE00 .30Y",
    32: "A.33B",
  });
});

test("an MT940 keeps the longest texts of a SEPA direct debit whole", async () => {
  const payer = await bank.customer({ balance: 1 });
  const [e2eId, mandateNumber, name] = ["E".repeat(35), "M".repeat(35), "N".repeat(54)];
  const purpose = `${"Miete - Nr: 12 ab ".repeat(7)}RE-2027-004711`;
  await payer.book({ amount: -1, bookingDate: "2025-03-10", iban: PAYEE.iban, name, e2eId, mandateNumber, purpose });

  const content = await contentOf("MT940", "year: 2025, month: 3", payer);
  const { structuredDetails } = new mt940.Parser().parse(content)[0].transactions[0];
  expect(times(14, (index) => structuredDetails[20 + index]).join("")).toBe(
    `EREF+${e2eId}MREF+${mandateNumber}SVWZ+${purpose}${PAYEE.iban}${name}`,
  );
  for (const line of content.split(":86:")[1].split("\r\n:62F:")[0].split("\r\n"))
    expect(line).toMatch(/^[^:-].{0,64}$/);
});

test("every format names the ultimate party, the creditor and the structured reference", async () => {
  const payer = await bank.customer();
  const entry = {
    type: "SEPA_DIRECT_DEBIT",
    booking_date: "2025-03-10T12:00Z",
    name: "Inkasso AG",
    ultimate_party: "Strom AG",
    creditor_id: "DE98ZZZ09999999999",
    structured_reference: "RF18539007547034",
  };
  const legs = [
    { account_id: payer.id, amount_cents: -1, entry },
    { bank_account: "partner_bank", amount_cents: 1 },
  ];
  await bank.sql("select book($1)", [JSON.stringify([{ cause: crypto.randomUUID(), needs_funds: false, legs }])]);
  const fileAs = (format) => contentOf(format, "year: 2025, month: 3", payer);

  expect(await fileAs("CSV")).toContain(';"Strom AG";"DE98ZZZ09999999999";"RF18539007547034"\r\n');
  expect(new mt940.Parser().parse(await fileAs("MT940"))[0].transactions[0].structuredDetails).toMatchObject({
    20: "CRED+DE98ZZZ09999999999",
    21: "SVWZ+RF18539007547034",
    22: "ABWA+Strom AG",
  });
  for (const [format, version] of Object.entries({ CAMT_053: "08", CAMT_053_V02: "02" })) {
    const content = await fileAs(format);
    expect(content).toMatch(/<Cdtr>.*<Othr><Id>DE98ZZZ09999999999<.*<UltmtCdtr>(<Pty>)?<Nm>Strom AG</);
    expect(content).toContain("<Ref>RF18539007547034</Ref>");
    if (hasIsoFiles) expect(await schemaErrors(content, `camt.053.001.${version}`)).toEqual([]);
  }
});

test.each(["CAMT_053", "CAMT_053_V02"])("%s holds the balances and every transaction", async (format) => {
  const content = await contentOf(format);
  expect(content).toContain("<Nm>=1+1 &quot;Ö&quot; &lt;b&gt;&amp; </Nm>");
  const [{ header, entries }] = readBankStatements(Buffer.from(content)).statements;
  expect(header).toMatchObject({ openingCents: 4000, closingCents: -80 });
  expect(entries.map((entry) => entry.amountCents)).toEqual(MARCH);
  expect(entries[1]).toMatchObject({
    kind: "DIRECT_DEBIT",
    day: "2025-03-10",
    debtorIban: customer.iban,
    name: "Strom AG",
  });
  expect(entries[5]).toMatchObject({ debtorIban: PAYEE.iban, day: "2025-03-31" });
});

test.skipIf(!hasIsoFiles).each([
  ["CAMT_053", "camt.053.001.08"],
  ["CAMT_053_V02", "camt.053.001.02"],
])("%s is valid %s, also for a month without transactions", async (format, messageType) => {
  expect(await schemaErrors(await contentOf(format), messageType)).toEqual([]);
  expect(await schemaErrors(await contentOf(format, "year: 2025, month: 6"), messageType)).toEqual([]);
});

test("the CSV has running balances and no formula", async () => {
  const [header, ...rows] = (await contentOf("CSV")).trimEnd().split("\r\n");
  expect(header).toMatch(/^\ufeff"Booking date";/);
  expect(rows).toHaveLength(6);
  expect(rows[0]).toMatch(/^2025-03-01;2025-03-01;3,00;"EUR";40,00;43,00;/);
  expect(rows[5]).toContain(`;-1,00;-0,80;"'=1+1 ""Ö""`);
});

test("statements need their scope, a confirmed token and a period that exists", async () => {
  const query = "{ viewer { mainAccount { statement(year: 2025, month: 3) { closingBalance } } } }";
  const ask = async (scopes, confirmed) => bank.api(await bank.issueToken(customer.id, scopes, confirmed)).run(query);
  expect(await ask(["STATEMENTS"], true)).toEqual({ mainAccount: { statement: { closingBalance: -80 } } });
  expect(await refusal(ask(["ACCOUNTS", "TRANSACTIONS"], true))).toMatchObject({ code: "AUTH_MISSING_SCOPE" });
  expect(await refusal(ask(["STATEMENTS"], false))).toMatchObject({ code: "AUTH_CONFIRMATION_REQUIRED" });

  for (const [period, expected] of [
    ["year: 2025, month: 1", { status: 404 }],
    ["year: 9999, month: 12", { status: 404 }],
    ["year: 1000, month: 1", { status: 404 }],
    ["year: 2025, month: 13", { status: 400, field: "month" }],
    ["year: 2025, month: 2, lastDay: 29", { status: 400, field: "lastDay" }],
    ["year: 2025, month: 2, firstDay: 9, lastDay: 8", { status: 400, field: "lastDay" }],
  ]) {
    expect(await refusal(statementOf(customer, period)), period).toMatchObject(expected);
  }
});

test("a year of files is one round trip, and more is refused", async () => {
  const files = (count) =>
    times(count, (index) => `s${index}: statement(year: 2025, month: 3) { file(format: CSV) { name } }`).join(" ");
  const response = await customer.api.post(`{ viewer { availableStatements { year } mainAccount { ${files(12)} } } }`);
  expect((await response.json()).data.viewer.mainAccount.s11.file.name).toBe(
    `${customer.iban}_2025-03-01_2025-03-31.csv`,
  );
  expect(response.headers.get("Server-Timing")).toContain("trips=1");
  expect(await refusal(customer.account(files(13)))).toMatchObject({ code: "LIMIT_STATEMENT_SIZE" });
});
