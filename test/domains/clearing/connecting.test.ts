import { expect, test } from "vitest";
import { cardNetwork, VIRTUAL } from "../../support/card-network.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";
import { anyIban, camt } from "./camt.ts";
import { operatorOf } from "./operator.ts";

const operator = operatorOf(bank);
const network = cardNetwork(bank);

test("the sandbox does not settle a claimed payment, even one that is claimed after it has read it", async () => {
  const customer = await bank.customer({ balance: 100 });
  for (const amount of [1, 2, 3]) await customer.transfer({ amount });
  const [early, late] = await operator.payments(customer);
  await operator.claim(early, "a");

  const calls = [() => operator.claim(late, "a"), () => customer.advanceClock(new Date(Date.now() + 3_600_000))];
  await Promise.all(await raceBehindLock(bank, rowLock("payments", late.id), calls));
  expect(await operator.statuses(customer)).toEqual(["PENDING", "PENDING", "SETTLED"]);
});

test("the operator reads the subject of a bank's or an issuer's event by its id", async () => {
  const customer = await bank.customer({ balance: 1000 });
  await customer.transfer({ amount: 7 });
  const card = await customer.run(
    `mutation { createCard(type: ${VIRTUAL.type}) { id holder maskedPan formattedExpirationDate } }`,
  );
  const { id: paid } = await network.authorize(card, 300);
  await network.settle(paid, 250);
  await network.refund(paid, 50);
  const { fraudCaseId } = await network.authorize(card, 400, { suspectedFraud: true });
  const account = anyIban();
  await operator.import(camt(account, [{ amount: 9 }]));

  const events = await bank.sql(
    "select type, subject_id from events where customer_id = $1 or subject_id in (select id::text from bank_entries where account = $2)",
    [customer.id, account],
  );
  const customerId = customer.id;
  const onCard = { customerId, cardId: card.id };
  for (const [type, field, expected] of [
    ["payment.created", "payment", { customerId, amount: 7, status: "PENDING" }],
    ["bank_entry.unmatched", "bankEntry", { account, amount: 9, status: "UNMATCHED" }],
    ["card.created", "card", { ...card, ...VIRTUAL, customerId, status: "ACTIVE" }],
    [
      "card_payment.authorized",
      "cardPayment",
      { ...onCard, status: "SETTLED", amount: 300, settledAmount: 250, refundedAmount: 50 },
    ],
    ["card_payment.declined", "cardPayment", { status: "DECLINED", declineReason: "FRAUD_SUSPECTED", fraudCaseId }],
    ["fraud_case.opened", "fraudCase", { ...onCard, id: fraudCaseId, status: "PENDING" }],
  ]) {
    const read = (id) => bank.admin(`{ ${field}(id: "${id}") { ${Object.keys(expected).join(" ")} } }`);
    const id = events.find((event) => event.type === type).subject_id;
    expect([await read(id), await read(customerId), await read("nope")], type).toEqual([expected, null, null]);
  }
});
