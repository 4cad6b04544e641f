import fc from "fast-check";
import { expect, test } from "vitest";
import { changeRates, csvRows, idsFound, paidTransfer, updateTransaction } from "../../support/bookkeeping.ts";
import { cardNetwork, VIRTUAL } from "../../support/card-network.ts";
import { YEAR } from "../../support/days.ts";
import { seeded } from "../../support/seeded.ts";
import { bank } from "../../support/shared-bank.ts";
import { PlainBooks } from "./plain-books.ts";

const CATEGORIES = ["VAT", "VAT", "VAT_19", "VAT_7", "REVERSE_CHARGE", "PRIVATE", "VAT_PAYMENT", "TAX_PAYMENT"];
const FIGURES =
  "balance availableBalance stats { vatAmount vatTotal taxCurrentYearAmount taxPastYearsAmount taxTotal unknown main yours }";
const network = cardNetwork(bank);

/** Picks one of the latest items, so that the steps often meet on the same one. */
const pick = (items, { choice }) => items.at(-1 - (choice % Math.min(items.length, 4)));
const shareOf = (cents, { percent }) => Math.max(1, Math.floor((cents * percent) / 100));
const chosenYearFor = (category, { year }) => (category?.endsWith("_PAYMENT") ? year : undefined);
const inJune = (year) => (year ? `${year}-06-01` : null);

/** Each step does one thing to the bank and the same to the model. It does nothing if there is nothing to do it to. */
const STEPS = {
  async income({ customer, books }, { amount, year = books.year }) {
    const id = await customer.book({ amount: amount * 9, bookingDate: `${year}-01-01` });
    books.transactions.push({ id, amount: amount * 9, year });
  },

  async authorize({ books, card }, { amount }) {
    const { id, approved } = await network.authorize(card, amount);
    expect(approved).toBe(true);
    books.holds.push({ id, amount, year: books.year, parts: [], refunded: 0 });
  },

  async settle({ books, settled }, step) {
    const hold = pick(books.holds, step);
    if (!hold) return;
    const cents = shareOf(hold.amount, step);
    const final = step.flag || cents === hold.amount;
    const { transactionId: id } = await network.settle(hold.id, cents, crypto.randomUUID(), { final });

    const part = { id, amount: -cents, year: hold.year };
    books.transactions.push(part);
    if (hold.parts.push(part) === 1) settled.push(hold);
    hold.amount -= cents;
    if (final) books.holds = books.holds.filter((other) => other !== hold);
  },

  async reverse({ books }, step) {
    const hold = pick(books.holds, step);
    if (!hold || hold.parts.length > 0) return;
    await network.reverse(hold.id);
    books.holds = books.holds.filter((other) => other !== hold);
  },

  async refund({ books, settled }, step) {
    const payment = pick(settled, step);
    const left = payment?.parts.reduce((total, part) => total - part.amount, -payment.refunded);
    if (!left) return;
    const amount = shareOf(left, step);
    const { transactionId: id } = await network.refund(payment.id, amount, crypto.randomUUID());
    payment.refunded += amount;
    const leftOf = (part) =>
      books.transactions.reduce((rest, other) => rest - (other.original === part ? other.amount : 0), -part.amount);
    const original =
      payment.parts.find((part) => leftOf(part) === amount) ??
      payment.parts.find((part) => leftOf(part) > amount) ??
      payment.parts.toSorted((a, b) => leftOf(b) - leftOf(a))[0];
    books.transactions.push({ id, amount, original });
  },

  async transfer({ customer, books, sent }, { amount, category }) {
    const { id, comeBack } = await paidTransfer(customer, { amount, category });
    const original = { id, amount: -amount, year: books.year, category };
    books.transactions.push(original);
    sent.push({ original, comeBack });
  },

  async comeBack({ books, sent }) {
    if (sent.length === 0) return;
    const { original, comeBack } = sent.shift();
    books.transactions.push({ id: await comeBack(), amount: -original.amount, original });
  },

  async categorize({ customer, books }, step) {
    const transaction = pick(books.transactions, step);
    const category = step.choice > 6 ? null : step.category;
    const chosenYear = chosenYearFor(category, step);
    await updateTransaction(customer, { id: transaction.id, category, userSelectedBookingDate: inJune(chosenYear) });
    Object.assign(transaction, { category, chosenYear });
  },

  async split({ customer, books }, step) {
    const transaction = pick(books.transactions, step);
    const first = Math.trunc((transaction.amount * step.percent) / 100);
    const parts = [
      { amount: first, category: step.category, chosenYear: chosenYearFor(step.category, step) },
      { amount: transaction.amount - first, category: step.flag ? "VAT" : "VAT_7" },
    ];
    transaction.splits = parts.every((part) => part.amount !== 0) ? parts : undefined;
    const splits = (transaction.splits ?? []).map(({ chosenYear, ...part }) => ({
      ...part,
      userSelectedBookingDate: inJune(chosenYear),
    }));
    await updateTransaction(customer, { id: transaction.id, splits });
  },

  async changeRates({ customer, books }, { rates, year }) {
    await changeRates(customer, rates, year);
    books.changeRates(rates, year);
  },

  async newYear({ customer, books }) {
    await customer.advanceClock(`${YEAR + 1}-01-02`);
    books.year = YEAR + 1;
  },
};

const rate = fc.constantFrom(0, 7, 19, 42, 100, null);
const step = fc.record({
  name: fc.constantFrom(
    ...Object.keys(STEPS).filter((name) => name !== "newYear"),
    ...["authorize", "settle", "settle", "refund", "refund", "categorize", "categorize", "split"],
  ),
  amount: fc.integer({ min: 100, max: 20_000 }),
  percent: fc.constantFrom(7, 33, 50, 81, 100),
  choice: fc.nat(7),
  flag: fc.boolean(),
  category: fc.constantFrom(...CATEGORIES),
  year: fc.constantFrom(undefined, undefined, YEAR, YEAR - 1, YEAR - 2),
  rates: fc.oneof(
    fc.record({ vatRate: rate }),
    fc.record({ taxRate: rate }),
    fc.record({ vatRate: rate, taxRate: rate }),
  ),
});
const steps = fc.array(step, { minLength: 25, maxLength: 25 });

async function compareReaders({ customer, books }) {
  const rows = await csvRows(customer, "rowPerSplit: true");
  const cents = (euros) => Number(euros.replace(",", ""));
  const read = rows.map((row) => [
    row.ID,
    row.Kategorie,
    cents(row.Betrag),
    cents(row["USt-Betrag"]),
    row.Steuerdatum.slice(-4),
  ]);
  const items = books.transactions.flatMap((whole) => books.itemsOf(whole).map((item) => ({ id: whole.id, ...item })));
  const expected = items.map((item) => [item.id, item.category, item.cents, item.vat, item.year]);
  expect(read.map(String).sort()).toEqual(expected.map(String).sort());

  const idsWith = (isWanted) => new Set(items.filter(isWanted).map((item) => item.id));
  for (const category of ["VAT", "VAT_7", "VAT_PAYMENT", null]) {
    const found = await idsFound(customer, { filter: { category_eq: category } });
    expect(new Set(found), category).toEqual(idsWith((item) => item.category === category));
  }
  const unsorted = await idsFound(customer, { preset: { value: "UNCATEGORIZED", year: YEAR } });
  expect(new Set(unsorted)).toEqual(idsWith((item) => !item.category && item.year === YEAR));
}

test("random payments, refunds, returns, splits and rate changes give the figures of a plain model", async () => {
  await fc.assert(
    fc.asyncProperty(steps, steps, async (december, january) => {
      const customer = await bank.customer();
      await customer.advanceClock(`${YEAR}-12-30T12:00`);
      const books = new PlainBooks(YEAR, { vatRate: 19, taxRate: 30 });
      const card = await customer.sdk().models.card.create(VIRTUAL);
      const state = { customer, books, card, settled: [], sent: [] };

      const opening = { name: "income", amount: 100_000 };
      for (const next of [opening, ...december, { name: "newYear" }, ...january]) {
        await STEPS[next.name](state, next);
        expect(await customer.account(FIGURES), JSON.stringify(next)).toEqual(books.figures);
      }
      await compareReaders(state);
    }),
    { ...seeded(3), unbiased: true, endOnFailure: true },
  );
});
