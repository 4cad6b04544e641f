// The fields and arguments that later Kontist SDKs and apps use.

import { expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { changeRates, idsFound, updateTransaction } from "../../support/bookkeeping.ts";
import { attachReceipt, SAMPLE_FILES } from "../../support/receipts.ts";
import { bank } from "../../support/shared-bank.ts";

const DATE = "2025-12-31T12:00:00.000Z";
const SPLITS = "splits { id amount category categoryCode vatCategoryCode userSelectedBookingDate }";

async function withTransaction() {
  const customer = await bank.customer();
  const id = await customer.book({ amount: 1000 });
  return { customer, id, update: (change, fields?) => updateTransaction(customer, { id, ...change }, fields) };
}

test("an account has its ids and its date, and no other publicId is found", async () => {
  const { customer, id } = await withTransaction();
  const { mainAccount, ...user } = await customer.run(
    "{ viewer { id publicId createdAt mainAccount { id publicId createdAt } } }",
  );
  expect(mainAccount).toEqual(user);

  const stranger = await (await bank.customer()).account("publicId");
  const list = (publicId) =>
    `transactions(publicId: "${publicId}", filter: { amount_gt: 0 }) { edges { node { id } } }`;
  for (const fetch of [
    (publicId) => customer.run(`{ ${list(publicId)} }`),
    async (publicId) => (await customer.account(list(publicId))).transactions,
  ]) {
    expect(await fetch(user.publicId)).toEqual({ edges: [{ node: { id } }] });
    expect(await refusal(fetch(stranger.publicId))).toMatchObject({ status: 404, field: "publicId" });
  }
  const response = await customer.api.post(`{ ${list(user.publicId)} }`);
  expect(response.headers.get("Server-Timing")).toContain('"trips=1"');
});

test("taxDetails names the VAT rate where the enum can", async () => {
  const customer = await bank.customer();
  const fields = "vatRate taxDetails { vatRate taxRate vatNumber vatPaymentFrequency }";
  const others = { taxRate: 30, vatNumber: "DE123456789", vatPaymentFrequency: "QUARTERLY" };
  for (const [vatRate, named] of [
    [0, "VAT_0"],
    [19, "VAT_19"],
    [7, null],
    [null, null],
  ]) {
    expect(await changeRates(customer, { vatRate }, null, fields)).toEqual({
      vatRate,
      taxDetails: { ...others, vatRate: named },
    });
  }
});

test("vatRate and category derive from each other, and the codes stay as given", async () => {
  const { customer, update } = await withTransaction();
  for (const [change, category, vatRate] of [
    [{ vatRate: "VAT_7", categoryCode: "Erlöse 8300", vatCategoryCode: "INCOME_7" }, "VAT_7", "VAT_7"],
    [{ category: "REVERSE_CHARGE" }, "REVERSE_CHARGE", "REVERSE_CHARGE"],
    [{ category: "VAT" }, "VAT", "VAT_19"],
    [{ category: "VAT", vatRate: "VAT_16" }, "VAT_16", "VAT_16"],
    [{ vatRate: null }, null, null],
    [{ category: "PRIVATE", vatRate: null }, "PRIVATE", null],
    [{ vatRate: null }, "PRIVATE", null],
    [{ category: null, vatRate: "VAT_19" }, "VAT_19", "VAT_19"],
  ]) {
    expect(await update(change, "category vatRate categoryCode vatCategoryCode"), JSON.stringify(change)).toEqual({
      category,
      vatRate,
      categoryCode: "Erlöse 8300",
      vatCategoryCode: "INCOME_7",
    });
  }
  expect((await customer.account("stats { vatTotal }")).stats.vatTotal).toBe(160);
  expect(await update({ categoryCode: null }, "categoryCode vatRate")).toEqual({
    categoryCode: null,
    vatRate: "VAT_19",
  });

  const { enumValues } = await customer.run('{ __type(name: "VatCategoryCode") { enumValues { name } } }');
  const splits = enumValues.map(({ name }, index) => ({
    amount: index === 0 ? 1001 - enumValues.length : 1,
    vatRate: "VAT_0",
    vatCategoryCode: name,
  }));
  const saved = await update({ splits }, "splits { name: vatCategoryCode }");
  expect(saved.splits).toEqual(enumValues);
});

test("an input that cannot be kept is refused by name, and nothing changes", async () => {
  const { update } = await withTransaction();
  const whole = { amount: 1000, category: "PRIVATE" };
  for (const [change, field] of [
    [{ category: "PRIVATE", vatRate: "VAT_19" }, "vatRate"],
    [{ vatCategoryCode: "INCOME_20" }, "vatCategoryCode"],
    [
      { businessAssetInput: { assetClass: "PC", assetType: "INTANGIBLE", depreciationPeriodYears: 3 } },
      "businessAssetInput",
    ],
    [{ splits: [{ amount: 1000, categoryCode: "8400" }] }, "splits[0].category"],
    [{ splits: [{ ...whole, vatRate: "VAT_7" }] }, "splits[0].vatRate"],
    [{ splits: [{ ...whole, vatCategoryCode: "x" }] }, "splits[0].vatCategoryCode"],
    [{ splits: [{ ...whole, id: -1 }] }, "splits[0].id"],
    [{ splits: [{ ...whole, amount: 999 }] }, "splits"],
  ]) {
    expect(await refusal(update({ ...change, personalNote: "Lost" }))).toMatchObject({ status: 400, field });
  }
  expect(await update({}, "personalNote category splits { id }")).toEqual({
    personalNote: null,
    category: null,
    splits: [],
  });
});

test("splits are replaced as a whole, and one that is named keeps its id and what is left out", async () => {
  const { customer, id: transactionId, update } = await withTransaction();
  const { transaction: model } = customer.sdk().models;
  await model.createSplit({
    transactionId,
    splits: [
      { amount: 400, category: "TAX_REFUND", userSelectedBookingDate: DATE, categoryCode: "1810" },
      { amount: 600, vatRate: "VAT_7", vatCategoryCode: "INCOME_7" },
    ],
  });
  const [first, second] = (await update({ personalNote: "Kept" }, SPLITS)).splits;
  expect(second).toMatchObject({ category: "VAT_7", vatCategoryCode: "INCOME_7" });

  await model.updateSplit({
    transactionId,
    splits: [
      { id: first.id, amount: 100 },
      { amount: 900, vatRate: "VAT_19" },
    ],
  });
  const [kept, added, ...others] = (await update({}, SPLITS)).splits;
  expect(kept).toEqual({ ...first, amount: 100, categoryCode: "1810", userSelectedBookingDate: DATE });
  expect([added, ...others]).toMatchObject([{ amount: 900, category: "VAT_19", vatCategoryCode: null }]);

  expect((await update({ splits: [{ id: added.id, amount: 1000, vatRate: "VAT_5" }] }, SPLITS)).splits).toEqual([
    { ...added, amount: 1000, category: "VAT_5" },
  ]);
  expect(await update({ splits: [] }, SPLITS)).toEqual({ splits: [] });
});

test("the later filters and insights find their transactions", async () => {
  const { customer, id: unsorted } = await withTransaction();
  const booked = async (booking, change) =>
    (await updateTransaction(customer, { id: await customer.book(booking), ...change })).id;
  const sale = await booked({ amount: 500 }, { vatRate: "VAT_19", categoryCode: "8400" });
  const purchase = await booked(
    { amount: -200 },
    { splits: [{ amount: -200, vatRate: "VAT_7", vatCategoryCode: "DIT_7" }] },
  );
  const refund = await customer.book({ amount: 50, reversedTransactionId: purchase });
  const cash = await booked({ amount: -100, type: "ATM" }, { category: "PRIVATE" });
  const all = [cash, refund, purchase, sale, unsorted];

  for (const [filter, ids] of [
    [{ type_eq: "ATM" }, [cash]],
    [{ type_eq: "TopUpCard" }, []],
    [{ categoryCode_exist: true }, [sale]],
    [{ vatCategoryCode_exist: false }, [cash, sale, unsorted]],
    [{ conditions: [{ splits_exist: true }] }, [purchase]],
    [{ source_eq: "SOLARIS" }, all],
    [{ source_ne: "SOLARIS" }, []],
    [{ source_in: ["MANUAL"] }, []],
  ]) {
    expect(await idsFound(customer, { filter }), JSON.stringify(filter)).toEqual(ids);
  }
  for (const [preset, ids] of [
    [{ insightPresetType: "INCOME" }, [sale]],
    [{ insightPresetType: "EXPENSE" }, [refund, purchase]],
    [{ insightPresetType: "EXPENSE", insightWithPrivateTransactions: true }, [cash, refund, purchase]],
    [{ insightPresetType: "PROFIT_AND_LOSS" }, [refund, purchase, sale]],
    [{ insightPresetType: "PROFIT_AND_LOSS", value: "EXPENSES" }, [purchase]],
    [{ insightPresetType: "PROFIT_AND_LOSS", year: 2020 }, []],
  ]) {
    expect(await idsFound(customer, { preset: { value: "INSIGHT", ...preset } }), JSON.stringify(preset)).toEqual(ids);
  }
  for (const preset of [{ value: "INSIGHT" }, { value: "INCOME", insightWithPrivateTransactions: false }]) {
    expect(await refusal(idsFound(customer, { preset }))).toMatchObject({ field: "preset.insightPresetType" });
  }

  expect((await refusal(customer.book({ amount: 1, type: "TopUpCard" }))).message).toContain("TopUpCard");
  expect(await customer.transactions("id source")).toEqual(all.map((id) => ({ id, source: "SOLARIS" })));
});

test("receipts appear in the later fields", async () => {
  const { customer, id, update } = await withTransaction();
  const fields = "hasAssets receiptName transactionAssets { id assetableId name filetype path thumbnail fullsize }";
  expect(await update({}, fields)).toEqual({ hasAssets: false, receiptName: null, transactionAssets: [] });

  const receipt = await attachReceipt(customer, id, "png", "Taxi");
  const [read] = await customer.transactions(fields);
  expect(read).toMatchObject({
    hasAssets: true,
    receiptName: "Taxi",
    transactionAssets: [{ id: receipt.id, assetableId: id, name: "Taxi", filetype: "png" }],
  });
  const [{ path, thumbnail, fullsize }] = read.transactionAssets;
  for (const url of [thumbnail, fullsize]) {
    expect(new URL(url).pathname).toBe(path);
    expect(Buffer.from(await (await fetch(url)).arrayBuffer())).toEqual(SAMPLE_FILES.png);
  }
});
