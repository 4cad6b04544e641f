import { expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { readTransactionPage as page } from "../../support/paging.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

async function customerWithSevenOnOneDay() {
  const customer = await bank.customer();
  for (let amount = 1; amount <= 7; amount += 1) await customer.book({ amount, bookingDate: "2024-05-01" });
  return customer;
}
const amounts = ({ edges }) => edges.map((edge) => edge.node.amount);

test("paging has no gap or repeat when rows share a timestamp and new ones arrive", async () => {
  const customer = await customerWithSevenOnOneDay();
  const first = await page(customer, { first: 3 });
  await customer.book({ amount: 8, bookingDate: "2024-05-01" });
  const second = await page(customer, { first: 3, after: first.pageInfo.endCursor });
  const third = await page(customer, { first: 3, after: second.pageInfo.endCursor });

  expect([first, second, third].map(amounts)).toEqual([[7, 6, 5], [4, 3, 2], [1]]);
  expect([first, second, third].map(({ pageInfo }) => [pageInfo.hasPreviousPage, pageInfo.hasNextPage])).toEqual([
    [false, true],
    [true, true],
    [true, false],
  ]);
});

test("any mix of arguments follows Relay's algorithm", async () => {
  const customer = await customerWithSevenOnOneDay();
  const cursorOf = Object.fromEntries((await page(customer)).edges.map((edge) => [edge.node.amount, edge.cursor]));

  expect(amounts(await page(customer, { last: 2 }))).toEqual([2, 1]);
  expect(amounts(await page(customer, { last: 2, before: cursorOf[3] }))).toEqual([5, 4]);
  expect(amounts(await page(customer, { first: 2, before: cursorOf[3] }))).toEqual([7, 6]);
  expect(amounts(await page(customer, { first: 4, last: 2 }))).toEqual([5, 4]);
  expect(amounts(await page(customer, { after: cursorOf[6], before: cursorOf[2] }))).toEqual([5, 4, 3]);
  expect(await page(customer, { first: 0 })).toMatchObject({
    edges: [],
    pageInfo: { hasNextPage: true, endCursor: null },
  });
  expect(await page(customer, { last: 0 })).toMatchObject({ edges: [], pageInfo: { hasPreviousPage: true } });
});

test("a page holds 50 by default", async () => {
  const customer = await bank.customer();
  await customer.generateHistory(51);
  const { edges, pageInfo } = await page(customer);
  expect([edges.length, pageInfo.hasNextPage]).toEqual([50, true]);
});

test.each([{ first: 51 }, { last: -1 }, { after: "nonsense" }, { before: "" }, { after: btoa("transfers:1:1") }])(
  "%j is refused by name",
  async (args) => {
    expect(await refusal(page(await bank.customer(), args))).toMatchObject({
      status: 400,
      field: Object.keys(args)[0],
    });
  },
);

test("a booking that waited for a lock sorts after one that was booked meanwhile", async () => {
  const [sender, customer] = (
    await Promise.all([bank.customer({ balance: 5 }), bank.customer({ balance: 5 })])
  ).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const order = await sender.order({ amount: 2, iban: customer.iban });
  const [confirming] = await raceBehindLock(bank, rowLock("accounts", sender.id), [() => sender.confirm(order)], () =>
    customer.book({ amount: 1 }),
  );
  await confirming;
  expect(amounts(await page(customer))).toEqual([2, 1, 5]);
});
