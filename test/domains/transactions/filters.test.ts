import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal, times } from "../../support/api.ts";
import { attachReceipt } from "../../support/receipts.ts";
import { seeded } from "../../support/seeded.ts";
import { bank } from "../../support/shared-bank.ts";

const TEXTS = [
  "Müller",
  "MÜLLER GmbH",
  "Mueller",
  "100% Bio",
  "1000 Bio",
  "a_b",
  "axb",
  "C:\\temp",
  "Straße",
  "O'Neil",
  '{a,"b"}',
];
const NEEDLES = ["müller", "ÜLL", "%", "0%", "_", "a_b", "\\", "bio", "SS", "ß", "'", ',"', "", "de89"];
const IBANS = ["DE89370400440532013000", "AT611904300234573201"];
const DATES = [
  "2024-01-01T00:00:00.000Z",
  "2024-01-01T00:00:00.001Z",
  "2024-06-30T22:00:00.000Z",
  "2025-02-03T04:05:06.789Z",
];
const CATEGORIES = ["VAT_19", "VAT_0", "PRIVATE"];
const AMOUNTS = [-300, -1, 1, 250, 300];
const oneOf = (values) => fc.constantFrom(...values);
const orNull = (values) => oneOf([...values, null]);

const customer = await bank.customer();
const rows = [];
const samples = fc.record({
  amount: oneOf(AMOUNTS),
  name: orNull(TEXTS),
  purpose: orNull(TEXTS),
  iban: orNull(IBANS),
  bookingDate: oneOf(DATES),
  category: orNull(CATEGORIES),
});
const opening = { amount: 100_000, name: null, purpose: null, iban: null, bookingDate: DATES[0], category: null };
for (const [index, { category, ...booking }] of [opening, ...fc.sample(samples, seeded(45))].entries()) {
  const id = await customer.book(booking);
  if (category) await customer.sdk().models.transaction.update({ id, category });
  const assets = index % 6 === 1 && !!(await attachReceipt(customer, id));
  rows.push({
    ...booking,
    id,
    category,
    valutaDate: booking.bookingDate,
    assets,
    vatAssets: assets && category === "VAT_19",
  });
}
const newestFirst = rows.toReversed().toSorted((a, b) => b.bookingDate.localeCompare(a.bookingDate));

const spellings = (text) => ["ue", "u"].map((u) => text.toLowerCase().replaceAll("ß", "ss").replaceAll("ü", u));
const contains = (text, needle) =>
  text !== null && spellings(text).some((spelt) => spellings(needle).some((wanted) => spelt.includes(wanted)));
const OPERATORS = {
  eq: (value, given) => value === given,
  ne: (value, given) => value !== given,
  gt: (value, given) => value > given,
  gte: (value, given) => value >= given,
  lt: (value, given) => value < given,
  lte: (value, given) => value <= given,
  in: (value, given) => given.includes(value),
  like: contains,
  likeAny: (value, given) => given.some((needle) => contains(value, needle)),
  exist: (value, given) => value === given,
};

function verdicts(node, row) {
  return Object.entries(node)
    .filter(([name, given]) => name.includes("_") && !(name.endsWith("likeAny") && given.length === 0))
    .map(([name, given]) => OPERATORS[name.split("_")[1]](row[name.split("_")[0]], given));
}
const combine = (operator, results) =>
  results.length === 0 ? [] : [operator === "OR" ? results.includes(true) : !results.includes(false)];

function matches(filter, row) {
  const [alternatives, others] = [[], []];
  for (const condition of filter.conditions ?? []) {
    const results = verdicts(condition, row);
    if (!filter.operator && condition.operator === "OR" && results.length === 1) alternatives.push(...results);
    else others.push(...combine(condition.operator, results));
  }
  return combine(filter.operator, [...verdicts(filter, row), ...others, ...combine("OR", alternatives)])[0] ?? true;
}

const list = (values) => fc.array(oneOf(values), { maxLength: 3 });
const testsOf = (field, operators, values) =>
  operators.split(" ").map((operator) => {
    const given =
      { in: list(values), like: oneOf(NEEDLES), likeAny: list(NEEDLES), eq: orNull(values), ne: orNull(values) }[
        operator
      ] ?? oneOf(values);
    return fc.record({ [`${field}_${operator}`]: given });
  });
const anyTest = fc.oneof(
  ...testsOf("amount", "eq ne gt gte lt lte in", AMOUNTS),
  ...["bookingDate", "valutaDate"].flatMap((field) => testsOf(field, "eq ne gt gte lt lte", DATES)),
  ...testsOf("name", "eq ne in like likeAny", TEXTS),
  ...testsOf("iban", "eq ne in like likeAny", IBANS),
  ...testsOf("purpose", "eq ne like likeAny", TEXTS),
  ...testsOf("category", "eq in", CATEGORIES),
  ...["assets", "vatAssets"].flatMap((field) => testsOf(field, "exist", [true, false])),
);
const node = fc
  .tuple(oneOf(["AND", "OR", "OR", undefined, undefined]), fc.array(anyTest, { maxLength: 2 }))
  .map(([operator, tests]) => Object.assign({ operator }, ...tests));
const anyFilter = fc.tuple(node, fc.array(node, { maxLength: 3 })).map(([top, conditions]) => ({ ...top, conditions }));

const fetchPage = async (args) =>
  (
    await customer.account(
      "transactions(filter: $filter, first: $first, last: $last, after: $after, before: $before) { edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage } }",
      "($filter: TransactionFilter, $first: Int, $last: Int, $after: String, $before: String)",
      args,
    )
  ).transactions;

test("random filters with random paging give the rows of a plain model", async () => {
  const cursors = (await fetchPage({})).edges.map((edge) => edge.cursor);
  const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const paging = fc.record({
    first: sometimes(fc.nat(12)),
    last: sometimes(fc.nat(12)),
    after: sometimes(fc.nat(20)),
    before: sometimes(fc.integer({ min: 15, max: 45 })),
  });

  await fc.assert(
    fc.asyncProperty(anyFilter, paging, async (filter, { first, last, after, before }) => {
      const between = newestFirst.slice((after ?? -1) + 1, before).filter((row) => matches(filter, row));
      const head = between.slice(0, first);
      const expected = last === undefined ? head : head.slice(Math.max(0, head.length - last));

      const { edges, pageInfo } = await fetchPage({
        filter,
        first,
        last,
        after: cursors[after],
        before: cursors[before],
      });
      expect(edges.map((edge) => edge.node.id)).toEqual(expected.map((row) => row.id));
      if (first !== undefined) expect(pageInfo.hasNextPage).toBe(between.length > first);
      if (last !== undefined) expect(pageInfo.hasPreviousPage).toBe(between.length > last);
    }),
    seeded(400),
  );
});

test("conditions that each hold one test and say OR are alternatives", async () => {
  const filter = {
    conditions: [
      { operator: "OR", amount_eq: 250 },
      { operator: "OR", amount_eq: -1 },
    ],
  };
  expect((await fetchPage({ filter })).edges).toHaveLength(rows.filter((row) => [250, -1].includes(row.amount)).length);
});

test.each([
  [{ conditions: times(51, () => ({})) }, /^filter\.conditions: .*50/],
  [{ amount_in: times(501, Number) }, /^filter\.amount_in: .*500/],
  [{ conditions: times(11, () => ({ amount_in: times(500, Number) })) }, /^filter: .*5000/],
  [{ bookingDate_gt: "2024-02-30" }, /^filter\.bookingDate_gt: .*date that exists/],
  [{ name_like: "\u0000" }, /^filter\.name_like/],
])("a wrong or oversized filter is a 400 that says which (%#)", async (filter, message) => {
  expect(await refusal(fetchPage({ filter }))).toMatchObject({ status: 400, message: expect.stringMatching(message) });
});

test("the same translator filters transfers", async () => {
  const sender = await bank.customer({ balance: 100 });
  for (const [recipient, amount] of [
    ["Müller", 1],
    ["Müller", 20],
    ["Meier", 30],
  ])
    await sender.order({ recipient, amount });
  const { transfers } = await sender.account(
    'transfers(type: SEPA_TRANSFER, filter: { recipient_like: "MÜLL", amount_gt: 5, status_in: [AUTHORIZED] }) { edges { node { amount } } }',
  );
  expect(transfers.edges).toEqual([{ node: { amount: 20 } }]);
});

test("a text or an IBAN is found however it is typed, in transactions and in transfers", async () => {
  const payer = await bank.customer({ balance: 100 });
  const names = ["Weiß", "Müller & Söhne", "Mueller", "Café  Noe\u0308l", "O’Brien", "ΟΔΟΣ"];
  for (const [index, name] of names.entries()) {
    const iban = IBANS[index === 0 ? 0 : 1];
    await payer.book({ amount: 1, name, iban });
    await payer.order({ amount: 1, recipient: name.replace("ΟΔΟΣ", "Odos"), iban });
  }
  const [weiss, sons, mueller, cafe, brien, odos] = names.map((name) => name.normalize("NFC"));

  for (const [test, value, expected] of [
    ["name_like", "WEISS", [weiss]],
    ["name_like", "WEIẞ", [weiss]],
    ["name_like", "mueller", [mueller, sons]],
    ["name_like", "MU\u0308LLER", [mueller, sons]],
    ["name_like", "muller", [sons]],
    ["name_like", " müller ", [mueller, sons]],
    ["name_like", "weiss ", [weiss]],
    ["name_like", "ell ", []],
    ["name_like", "Mueller + Soehne", [sons]],
    ["name_like", "ell", [mueller, sons]],
    ["name_like", "cafe\u00a0no\u00adel", [cafe]],
    ["name_likeAny", ["o'brien", "％", "söhne müller"], [brien]],
    ["iban_eq", "DE89 3704 0044 0532 0130 00", [weiss]],
    ["iban_in", ["IBAN: de89-3704-0044-0532-0130-00\u200e"], [weiss]],
    ["iban_ne", "at61 1904 3002 3457 3201", [weiss]],
    ["iban_like", "3704 0044", [weiss]],
    ["iban_likeAny", ["de89 37", "-"], [weiss]],
  ]) {
    const { transactions, transfers } = await payer.account(
      `transactions(filter: $transactions) { edges { node { name } } }
       transfers(type: SEPA_TRANSFER, filter: $transfers) { edges { node { name: recipient } } }`,
      "($transactions: TransactionFilter, $transfers: TransferFilter)",
      { transactions: { [test]: value, name_ne: null }, transfers: { [test.replace("name", "recipient")]: value } },
    );
    for (const { edges } of [transactions, transfers]) {
      expect(
        edges.map((edge) => edge.node.name),
        `${test} ${value}`,
      ).toEqual(expected);
    }
  }
  const greek = await payer.account('transactions(filter: { name_like: "δοσ" }) { edges { node { name } } }');
  expect(greek.transactions.edges).toEqual([{ node: { name: odos } }]);
});

test("the SDK searches, pages and uses presets", async () => {
  const { transaction: model } = customer.sdk().models;
  const ids = (items) => items.map((item) => item.id);
  const where = (predicate) => ids(newestFirst.filter(predicate));

  expect(ids((await model.search("müller 2,50")).items)).toEqual(
    where((row) => contains(row.name, "müller") || contains(row.purpose, "müller") || row.amount === 250),
  );
  expect(ids(await Array.fromAsync(model.fetchAll({ first: 20 })))).toEqual(ids(newestFirst));

  const presets = await model.fetchFilterPresets();
  expect(presets).toContainEqual({
    __typename: "MissingTaxAssetsFilterPreset",
    value: "MISSING_TAX_ASSETS",
    year: expect.any(Number),
  });
  expect(ids((await model.fetch({ preset: { value: "UNCATEGORIZED" } })).items)).toEqual(where((row) => !row.category));
  expect(ids((await model.fetch({ preset: { value: "MISSING_TAX_ASSETS", year: 2024 } })).items)).toEqual(
    where((row) => row.category?.startsWith("VAT") && !row.assets && row.bookingDate < "2025"),
  );
  expect(await refusal(model.fetch({ preset: { value: "OTHER" } }))).toMatchObject({ status: 400 });
});
