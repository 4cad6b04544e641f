import { describe, expect, test } from "vitest";
import { outcomes, refusal, times } from "../../support/api.ts";
import { codeBlocks } from "../../support/docs.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

async function withTransaction(amount = 1000) {
  const customer = await bank.customer();
  return { customer, id: await customer.book({ amount }), model: customer.sdk().models.transaction };
}
const part = (amount, category = "PRIVATE") => ({ amount, category });
const DATE = "2025-12-31T12:00:00.000Z";

describe("categories and notes", () => {
  test("updateTransaction changes only what it is given, and categorizeTransaction also clears", async () => {
    const { customer, id, model } = await withTransaction();
    await model.update({ id, category: "TAX_REFUND", userSelectedBookingDate: DATE });
    expect(await model.update({ id, personalNote: "Two\nlines" })).toMatchObject({
      category: "TAX_REFUND",
      categorizationType: "USER",
      userSelectedBookingDate: DATE,
    });
    expect(await model.update({ id, category: "VAT_19" })).toMatchObject({
      userSelectedBookingDate: null,
      personalNote: "Two\nlines",
    });

    await customer.run(`mutation { categorizeTransaction(id: "${id}") { id } }`);
    expect(await model.fetchOne({ id })).toMatchObject({
      category: null,
      categorizationType: null,
      personalNote: "Two\nlines",
    });
  });

  test("a date needs a tax category, and another customer's transaction does not exist", async () => {
    const { id, model } = await withTransaction();
    expect(await refusal(model.update({ id, category: "VAT_19", userSelectedBookingDate: DATE }))).toMatchObject({
      status: 400,
      message: expect.stringMatching(/^userSelectedBookingDate/),
    });

    const { model: stranger } = await withTransaction();
    for (const call of [
      stranger.update({ id, personalNote: "x" }),
      stranger.createSplit({ transactionId: id, splits: [part(1000)] }),
      stranger.deleteSplit({ transactionId: id }),
    ].map(refusal)) {
      expect(await call).toMatchObject({ status: 404 });
    }
  });
});

describe("splits", () => {
  test("are created once, updated and deleted", async () => {
    const { id: transactionId, model } = await withTransaction();
    const create = () =>
      model
        .createSplit({ transactionId, splits: [part(100), part(200), part(700, "VAT_7")] })
        .catch((error) => Promise.reject({ code: error.status }));
    expect(await outcomes(times(4, create))).toEqual({ ok: 1, 409: 3 });

    const [first, , third] = (await model.fetchOne({ id: transactionId })).splits;
    const changed = [
      { id: first.id, ...part(400, "VAT_REFUND"), userSelectedBookingDate: DATE },
      { id: third.id, ...part(600) },
    ];
    expect((await model.updateSplit({ transactionId, splits: changed })).splits).toMatchObject(changed);
    expect(
      await refusal(model.updateSplit({ transactionId, splits: changed.map((split) => ({ ...split, id: first.id })) })),
    ).toMatchObject({ status: 400 });
    expect((await model.deleteSplit({ transactionId })).splits).toEqual([]);
  });

  test.each([
    [[part(600), part(399)], /^splits: must sum to .*1000.*999/],
    [[part(1100), part(-100)], /^splits\[1\]\.amount: must be positive/],
    [[part(1000), part(0)], /^splits\[1\]\.amount/],
    [[], /^splits: .*at least 1/],
  ])("%j is a 400 that says why", async (splits, message) => {
    const { id: transactionId, model } = await withTransaction();
    expect(await refusal(model.createSplit({ transactionId, splits }))).toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  });
});

describe("stats", () => {
  async function bookAll(customer, items) {
    for (const [amount, category, bookingDate] of items) {
      const id = await customer.book({ amount, bookingDate });
      if (category) await customer.sdk().models.transaction.update({ id, category });
    }
  }
  const statsOf = (customer) => customer.sdk().models.account.getStats();

  test("agree with the worked example in the docs", async () => {
    const customer = await bank.customer();
    await bookAll(customer, [
      [119_000, "VAT_19"],
      [-10_700, "VAT_7"],
      [-5_000, "VAT_PAYMENT"],
      [-10_000, "TAX_PAYMENT"],
      [-20_000, "PRIVATE"],
      [2_500],
    ]);
    expect(await statsOf(customer)).toEqual(JSON.parse(codeBlocks("bookkeeping.md", "json").at(-1)));
  });

  test("count a transaction once when it is recategorized in parallel, and a parallel note undoes nothing", async () => {
    const { customer, id, model } = await withTransaction(10_700);
    const updates = [{ category: "VAT_19" }, { category: "VAT_7" }, { personalNote: "Desk" }].map(
      (change) => () => model.update({ id, ...change }),
    );
    await Promise.all(await raceBehindLock(bank, rowLock("transactions", id), updates));

    expect(await model.fetchOne({ id })).toMatchObject({ category: "VAT_7", personalNote: "Desk" });
    expect(await statsOf(customer)).toMatchObject({ unknown: 0, vatTotal: 700, taxTotal: 3000 });
  });

  test("round VAT per item, and follow the user's own rates", async () => {
    const customer = await bank.customer();
    await bookAll(
      customer,
      times(3, () => [10, "VAT"]),
    );
    expect(await statsOf(customer)).toMatchObject({ vatTotal: 6, taxTotal: 7 });

    const saved = await customer.run(
      "mutation { updateTaxSettings(settings: { vatRate: 7, taxRate: 50 }) { vatRate taxRate vatPaymentFrequency } }",
    );
    expect(saved).toEqual({ vatRate: 7, taxRate: 50, vatPaymentFrequency: "QUARTERLY" });
    expect(await statsOf(customer)).toMatchObject({ vatTotal: 3, taxTotal: 14 });
    expect(
      await refusal(customer.run("mutation { updateTaxSettings(settings: { taxRate: 101 }) { id } }")),
    ).toMatchObject({ field: "settings.taxRate" });
  });

  test("count splits in place of their transaction, keep years apart, and say what is missing", async () => {
    const customer = await bank.customer();
    const model = customer.sdk().models.transaction;
    const transactionId = await customer.book({ amount: 12_900, bookingDate: "2020-12-31T23:30:00+01:00" });
    await model.createSplit({ transactionId, splits: [part(11_900, "VAT_19"), part(1000)] });
    await model.update({
      id: await customer.book({ amount: -500 }),
      category: "TAX_PAYMENT",
      userSelectedBookingDate: "2020-06-01",
    });
    await bookAll(customer, [[-11_400, "PRIVATE"]]);

    expect(await statsOf(customer)).toMatchObject({
      accountBalance: 1000,
      unknown: 0,
      vatAmount: 0,
      vatTotal: 1900,
      vatMissing: 900,
      taxCurrentYearAmount: 0,
      taxPastYearsAmount: 2500,
      taxMissing: 1500,
    });
    await model.deleteSplit({ transactionId });
    expect(await statsOf(customer)).toMatchObject({ unknown: 12_900, vatTotal: 0, taxTotal: 0 });
  });
});

describe("the CSV", () => {
  test("is German, and no counterparty can write a formula into it", async () => {
    const customer = await bank.customer();
    const id = await customer.book({
      amount: 123_456,
      name: '=HYPERLINK("x";"Müller")',
      purpose: " +1",
      bookingDate: "2024-03-31T22:30:00Z",
    });
    await customer.book({ amount: -5, name: "@SUM(A1)", purpose: "-2", bookingDate: "2024-04-02" });

    const [heading, debit, credit, end] = (await customer.sdk().models.transaction.fetchCSV()).split("\r\n");
    expect(heading).toMatch(/^\ufeff"Buchungsdatum";"Wertstellung";"Betrag"/);
    expect(debit).toMatch(/^02\.04\.2024;02\.04\.2024;-0,05;EUR;"'@SUM\(A1\)";;"'-2";/);
    expect(credit).toBe(
      `01.04.2024;01.04.2024;1234,56;EUR;"'=HYPERLINK(""x"";""Müller"")";;"' +1";"SEPA_CREDIT_TRANSFER";;;;;"${id}";;;01.04.2024;0,00;;;`,
    );
    expect(end).toBe("");
  });

  test("takes a range that ends with a whole day, or at an instant", async () => {
    const customer = await bank.customer();
    for (const bookingDate of ["2024-01-31T23:59:00+01:00", "2024-02-01", "2024-02-29T23:59:00+01:00", "2024-03-01"])
      await customer.book({ amount: 1, bookingDate });
    const model = customer.sdk().models.transaction;

    expect((await model.fetchCSV({ from: "2024-02-01", to: "2024-02-29" })).match(/^[\d.]{10}/gm)).toEqual([
      "29.02.2024",
      "01.02.2024",
    ]);
    for (const to of ["2024-02-29T00:00:00+01:00", "2024-02-28T23:00:00.000Z", "2024-02-29T00:00"]) {
      expect((await model.fetchCSV({ from: "2024-02-01", to })).match(/^[\d.]{10}/gm)).toEqual(["01.02.2024"]);
    }
    expect((await model.fetchCSV({ to: "9999-12-31T23:00:00Z" })).match(/^[\d.]{10}/gm)).toHaveLength(4);
    expect(await refusal(model.fetchCSV({ from: "2024-02-02", to: "2024-02-01" }))).toMatchObject({ status: 400 });
  });
});
