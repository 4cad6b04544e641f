import { isValidIBAN } from "ibantools";
import { expect, test } from "vitest";
import { germanIban } from "../../../src/core/sepa/iban.ts";
import { refusal } from "../../support/api.ts";
import { FULL_PROFILE } from "../../support/full-profile.ts";
import { bank } from "../../support/shared-bank.ts";

test("the whole profile comes back as it was given", async () => {
  const customer = await bank.customer({ profile: FULL_PROFILE });
  expect(await customer.run(`{ viewer { ${Object.keys(FULL_PROFILE).join(" ")} } }`)).toEqual(FULL_PROFILE);
  expect(await customer.sdk().models.user.get()).toMatchObject({ email: customer.email, city: FULL_PROFILE.city });
});

test("an account gets a valid German IBAN, or keeps the one that it is given", async () => {
  const generated = await bank.customer();
  expect(generated.iban).toMatch(/^DE\d{20}$/);
  expect(isValidIBAN(generated.iban)).toBe(true);

  const iban = germanIban("99992222");
  const { id } = await bank.createCustomer({ iban: iban.toLowerCase().replace(/.{4}/g, "$& ") });
  expect(await bank.admin("query ($id: ID!) { customer(id: $id) { iban } }", { id })).toEqual({ iban });
  expect(await refusal(bank.createCustomer({ iban }))).toMatchObject({ status: 409, field: "customer.iban" });
});

test("an email address is taken in any letter case", async () => {
  const { email } = await bank.customer();
  expect(await refusal(bank.createCustomer({ email: email.toUpperCase() }))).toMatchObject({
    status: 409,
    field: "customer.email",
  });
});

test.each([
  { email: "no at sign" },
  { password: "short" },
  { firstName: " " },
  { lastName: "a\u0000b" },
  { mobileNumber: "0151 2345678" },
  { taxRate: 101 },
  { birthDate: "1990-02-30" },
  { identificationLink: "javascript:alert(1)" },
])("%j is refused by name", async (profile) => {
  expect(await refusal(bank.createCustomer(profile))).toMatchObject({
    status: 400,
    message: expect.stringContaining(`customer.${Object.keys(profile)[0]}`),
  });
});

test.each(["nonsense", crypto.randomUUID()])("the unknown customer %s is null, or a 404", async (id) => {
  expect(await bank.admin("query ($id: ID!) { customer(id: $id) { id } }", { id })).toBeNull();
  for (const operation of [
    "query ($id: ID!) { messages(customerId: $id) { body } }",
    "mutation ($id: ID!) { book(customerId: $id, booking: { amount: 1 }) { transactionId } }",
    "mutation ($id: ID!) { issueToken(customerId: $id, scopes: []) { accessToken } }",
    "mutation ($id: ID!) { generateHistory(customerId: $id, count: 1) { id } }",
    'mutation ($id: ID!) { createClient(ownerId: $id, client: { name: "x", grantTypes: [PASSWORD], scopes: [] }) { id } }',
  ]) {
    expect(await refusal(bank.admin(operation, { id }))).toMatchObject({ status: 404 });
  }
});
