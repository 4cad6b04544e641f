import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  buildSchema,
  findBreakingChanges,
  getNamedType,
  isLeafType,
  isObjectType,
  lexicographicSortSchema,
  printSchema,
  printType,
} from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { writeWholeSchemas } from "../../src/node/tooling/whole-schemas.ts";
import { cardNetwork, PHYSICAL, VIRTUAL } from "../support/card-network.ts";
import { PAYEE } from "../support/customer.ts";
import { YEAR } from "../support/days.ts";
import { FULL_PROFILE } from "../support/full-profile.ts";
import { attachReceipt } from "../support/receipts.ts";
import { bank } from "../support/shared-bank.ts";
import { subscribe, untilListening } from "../support/subscribers.ts";
import { contract, overlay, served } from "./schemas.ts";

const documented = buildSchema(contract("documented"));

test("the served schema breaks the documented one only in updateTransfer's result type", async () => {
  expect(findBreakingChanges(documented, await served("public")).map((change) => change.description)).toEqual([
    "Mutation.updateTransfer changed type from ConfirmationRequest! to UpdateTransferResult!.",
  ]);
});

test("the operator API keeps its contract", async () => {
  const borrowed = ["DateTime", "Client", "CreateClientInput", "GrantType", "ScopeType", "TransactionProjectionType"];
  const floor = buildSchema(
    [contract("admin"), ...borrowed.map((name) => printType(documented.getType(name)))].join("\n"),
  );
  expect(findBreakingChanges(floor, await served("admin"))).toEqual([]);
});

test("the schemas hold all that today's Kontist SDK needs, and the additions whose names are fixed", async () => {
  const publicFloor = overlay("released/0.1.0/public", "kontist-current", "additions-common", "additions-public");
  expect(findBreakingChanges(publicFloor, await served("public"))).toEqual([]);
  const adminFloor = overlay("released/0.1.0/admin", "additions-common", "additions-admin");
  expect(findBreakingChanges(adminFloor, await served("admin"))).toEqual([]);
});

test("the package has each API's schema as one whole file, as it is served", async () => {
  const folder = mkdtempSync(join(tmpdir(), "kontor-schemas-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeWholeSchemas(folder);
  const shipped = (name) => buildSchema(readFileSync(join(folder, `${name}.graphql`), "utf8"));
  const sorted = (schema) => printSchema(lexicographicSortSchema(schema));

  expect(sorted(shipped("public"))).toBe(sorted(await served("public")));
  expect(sorted(shipped("sandbox"))).toBe(sorted(await served("admin")));
  const mutations = Object.keys(shipped("admin").getMutationType().getFields());
  expect(mutations).toContain("createCustomer");
  expect(mutations).not.toContain("issueToken");
});

/** Every field of a documented type that needs no argument, all the way down. */
function everything(typeName) {
  const fields = Object.values(documented.getType(typeName).getFields()).filter((field) =>
    field.args.every((argument) => !String(argument.type).endsWith("!")),
  );
  const select = ({ name, type }) =>
    isLeafType(getNamedType(type)) ? name : `${name} { ${everything(getNamedType(type).name)} }`;
  return `__typename ${fields.map(select).join(" ")}`;
}

test("every documented output field returns a real value, each read in one round trip and each write in two", async () => {
  const seen = new Set();
  const note = (value) => {
    if (typeof value !== "object" || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      if (inner !== null && inner.length !== 0) seen.add(`${value.__typename}.${key}`);
      note(inner);
    }
  };
  const customer = await bank.customer({ profile: FULL_PROFILE, balance: 100_000 });
  const network = cardNetwork(bank);
  const ask = async (operation, variables = {}) => {
    const response = await customer.api.post(operation.replace("{", "{ __typename"), variables);
    const { data, errors } = await response.json();
    expect(response.headers.get("Server-Timing")).toMatch(
      operation.startsWith("mutation") ? /"trips=[12]"/ : /"trips=1"/,
    );
    expect(errors).toBeUndefined();
    note(data);
    return Object.values(data)[1];
  };
  const mutate = (call, type) => ask(`mutation { ${call} { ${everything(type)} } }`);
  const withCode = async ({ confirmationId }) =>
    `confirmationId: "${confirmationId}", authorizationToken: "${await customer.latestCode()}"`;

  const app = '{ name: "App", redirectUri: "https://app.example/cb", grantTypes: [PASSWORD], scopes: [USERS] }';
  const [client, spare] = [
    await mutate(`createClient(client: ${app})`, "Client"),
    await mutate(`createClient(client: ${app})`, "Client"),
  ];
  await mutate(`updateClient(client: { id: "${client.id}", name: "Renamed" })`, "Client");
  await mutate(`deleteClient(id: "${spare.id}")`, "Client");

  const payment = `recipient: "A", iban: "${PAYEE.iban}", amount: 1, purpose: "P", e2eId: "E"`;
  const schedule = `executeAt: "${YEAR}-01-31", lastExecutionDate: "${YEAR}-12-31", reoccurrence: MONTHLY`;
  const order = await mutate(
    `confirmTransfer(${await withCode(await mutate(`createTransfer(transfer: { ${payment}, ${schedule} })`, "ConfirmationRequest"))})`,
    "Transfer",
  );
  await mutate(
    `updateTransfer(transfer: { id: "${order.id}", type: STANDING_ORDER, amount: 2 })`,
    "ConfirmationRequest",
  );
  const canceling = await ask(
    `mutation { cancelTransfer(id: "${order.id}", type: STANDING_ORDER) { ... on ConfirmationRequest { confirmationId } } }`,
  );
  await mutate(`confirmCancelTransfer(type: STANDING_ORDER, ${await withCode(canceling)})`, "Transfer");
  await mutate(
    `confirmTransfers(${await withCode(await mutate(`createTransfers(transfers: [{ ${payment} }])`, "ConfirmationRequest"))})`,
    "BatchTransfer",
  );

  const card = await mutate(`createCard(type: ${PHYSICAL.type})`, "Card");
  const id = `id: "${card.id}"`;
  await mutate(`activateCard(${id}, verificationToken: "${await network.deliver(card)}")`, "Card");
  await mutate(`updateCardSettings(${id}, settings: { contactlessEnabled: false })`, "CardSettings");
  await mutate(
    `confirmChangeCardPIN(${id}, ${await withCode(await mutate(`changeCardPIN(${id}, pin: "2580")`, "ConfirmationRequest"))})`,
    "ConfirmationStatus",
  );
  await network.settle((await network.authorize(card, 1000, { foreignCurrency: "USD", originalAmount: 1100 })).id);
  for (const [answer, type] of [
    ["whitelistCard", "WhitelistCardResponse"],
    ["confirmFraud", "ConfirmFraudResponse"],
  ]) {
    const suspect = await mutate(`createCard(type: ${VIRTUAL.type})`, "Card");
    await mutate(
      `${answer}(id: "${suspect.id}", fraudCaseId: "${(await network.authorize(suspect, 1, { suspectedFraud: true })).fraudCaseId}")`,
      type,
    );
  }
  await mutate(`changeCardStatus(${id}, action: BLOCK)`, "Card");
  await mutate(
    `replaceCard(id: "${(await mutate(`reorderCard(id: "${(await mutate(`createCard(type: ${VIRTUAL.type})`, "Card")).id}")`, "Card")).id}")`,
    "Card",
  );

  const transactionId = await customer.book({ amount: -900_000, mandateNumber: "M1" });
  await attachReceipt(customer, transactionId);
  await mutate(
    `categorizeTransaction(id: "${transactionId}", category: TAX_PAYMENT, userSelectedBookingDate: "2025-01-01")`,
    "Transaction",
  );
  await ask(`{ viewer { ${everything("User")} client(id: "${client.id}") { id } mainAccount {
    transaction(id: "${transactionId}") { id }
    transfer(id: "${order.id}", type: STANDING_ORDER) { id }
    transfers(type: SEPA_TRANSFER) { ${everything("TransfersConnection")} }
  } } }`);

  const subscriber = subscribe("graphql-ws", bank, customer.token, "subscription { newTransaction { id } }");
  await untilListening(customer, [subscriber]);
  await subscriber.end();
  seen.add("Subscription.newTransaction");

  // No operation, documented or ours, can return these two.
  const unreachable = ["StandingOrder", "TimedOrder"];
  const unseen = Object.values(documented.getTypeMap())
    .filter((type) => isObjectType(type) && !type.name.startsWith("__") && !unreachable.includes(type.name))
    .flatMap((type) => Object.keys(type.getFields()).map((field) => `${type.name}.${field}`))
    .filter((field) => !seen.has(field));
  expect(unseen).toEqual([]);
});
