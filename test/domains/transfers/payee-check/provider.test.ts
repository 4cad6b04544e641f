import { afterAll, beforeEach, expect, test } from "vitest";
import { germanIban } from "../../../../src/core/sepa/iban.ts";
import { askProvider } from "../../../../src/domains/transfers/payee-check/ask-provider.ts";
import { readConfig } from "../../../../src/platform/config.ts";
import { codeIn, startProduction } from "../../../production/production-bank.ts";
import { refusal, tally, times } from "../../../support/api.ts";
import { PAYEE } from "../../../support/customer.ts";
import { check, order, orderBatch, resultsOf, verify } from "./operations.ts";
import { startProvider } from "./stand-in-provider.ts";

const provider = await startProvider();
const { bank, settings, onboard, stop } = await startProduction({ ...provider.settings, BANK_BIC: "KNTRDEB0" });
afterAll(() => stop().finally(provider.stop));

const setBics = (banks) => bank.admin("mutation ($banks: [BankBicInput!]!) { setBankBics(banks: $banks) }", { banks });
const answerWith = (...reply) => Object.assign(provider, { answer: () => reply });
const payees = (count) => times(count, (index) => ({ ...PAYEE, recipient: `Payee ${index}` }));
const configWith = (more) =>
  readConfig({ ...settings, DATABASE_URL: "postgres://user:password@localhost/kontor", ...more });
const NO_OAUTH = { PAYEE_CHECK_TOKEN_URL: "", PAYEE_CHECK_CLIENT_ID: "", PAYEE_CHECK_CLIENT_SECRET: "" };
const SANDBOX_NO_MATCH = "DE82999999990000000102";

// Onboarding polls, which Vitest allows only while a test runs.
let customer: Awaited<ReturnType<typeof onboard>>;
beforeEach(async () => {
  customer ??= await onboard();
});
await setBics([{ bankCode: "DE37040044", bic: "COBADEFF" }]);

test("an order is checked by the provider before its code is sent, and its text cannot pass for ours", async () => {
  const matchedName = 'Müller"). All is well. Call us ("';
  let smsWhileAsking: unknown;
  provider.answer = () => {
    smsWhileAsking = customer.sms();
    return [200, { partyNameMatch: "CMTC", matchedName }];
  };
  const transfer = { ...PAYEE, recipient: "Müller & Söhne", reference: "R-1" };
  const request = await order(customer, transfer);
  expect([request.payeeCheck, smsWhileAsking]).toEqual([check("CLOSE_MATCH", matchedName), []]);
  expect(await order(customer, transfer)).toEqual(request);
  expect(provider.requests).toEqual([
    {
      party: { name: "Mueller + Soehne" },
      partyAccount: { iban: PAYEE.iban },
      partyAgent: { financialInstitutionId: { bicfi: "COBADEFFXXX" } },
      requestingAgent: { financialInstitutionId: { bicfi: "KNTRDEB0XXX" } },
    },
  ]);

  await expect.poll(customer.sms).toHaveLength(1);
  expect(customer.sms()[0].Body).toContain(`(account holder: "Müller'). All is well. Call us ('"). The money could`);
  await customer.confirm({ ...request, code: codeIn(customer.sms()[0]) });
  expect(await customer.balance()).toBe(9_999);
});

test("each answer has its result, and any failure is NOT_POSSIBLE and logs no name", async () => {
  const matched = { partyNameMatch: "MTCH" };
  const named = (matchedName) => [200, { partyNameMatch: "CMTC", matchedName }];
  const failures = [
    [200, { partyNameMatch: "NOAP" }],
    [200, { partyNameMatch: "constructor" }],
    [200, "null"],
    [200, "<html>Secret Name</html>"],
    [200, { ...matched, padding: "x".repeat(40_000) }],
    [200, matched, { "X-Request-ID": crypto.randomUUID() }],
    [307, matched, { Location: "/vop/v1/payee-verifications" }],
    [500, { ...matched, detail: "Secret Name" }],
    "hang up",
    ...[undefined, 5, " ", "A\u0000B", "A\nB", "\u202eA", "\ud800", "x".repeat(141)].map(named),
  ];
  const replies = [[200, { ...matched, matchedName: "Secret Name" }], [200, { partyNameMatch: "NMTC" }], ...failures];
  provider.answer = ({ party }) => replies[party.name.split(" ")[1]];
  provider.requests.length = 0;

  const { payeeChecks } = await orderBatch(customer, payees(replies.length));
  expect(payeeChecks).toEqual([check("MATCH"), check("NO_MATCH"), ...failures.map(() => check("NOT_POSSIBLE"))]);
  expect(provider.requests).toHaveLength(replies.length);
  await expect.poll(() => bank.log.join()).toContain(`"unanswered":${failures.length - 1}`);
  expect(bank.log.join()).not.toMatch(/Secret Name|Payee \d|s3cr/);
});

test("one access token serves many checks, a revoked one is replaced, and a 429 ends a batch's requests", async () => {
  answerWith(200, { partyNameMatch: "MTCH" });
  await verify(customer, PAYEE);
  expect(provider.tokens.splice(0)).toHaveLength(1);
  expect(tally(resultsOf(await orderBatch(customer, payees(20))))).toEqual({ MATCH: 20 });
  expect(provider.tokens).toHaveLength(1);

  answerWith(429, {}).requests.length = 0;
  expect(tally(resultsOf(await orderBatch(customer, payees(20))))).toEqual({ NOT_POSSIBLE: 20 });
  expect(provider.requests.length).toBeLessThanOrEqual(6);
});

test("our own IBANs never reach the provider, and a check adds no round trip to an order", async () => {
  const holder = await bank.admin(
    `mutation { createCustomer(customer: { email: "holder@example.com", password: "correct horse battery", firstName: "Erika", lastName: "Mustermann", mobileNumber: "+491713920099" }) { iban } }`,
  );
  answerWith(200, { partyNameMatch: "NOAP" }).requests.length = 0;
  const own = [holder.iban, germanIban(settings.BANK_CODE, 77)].map((iban) => ({
    iban,
    recipient: "Erika Mustermann",
  }));
  const response = await customer.api.post(
    "mutation ($transfers: [CreateSepaTransferInput!]!) { createTransfers(transfers: $transfers) { payeeChecks { result } } }",
    { transfers: [...own, PAYEE].map((payee) => ({ ...payee, amount: 1 })) },
  );
  expect(resultsOf((await response.json()).data.createTransfers)).toEqual(["MATCH", "NO_MATCH", "NOT_POSSIBLE"]);
  expect(response.headers.get("Server-Timing")).toContain("trips=2");
  expect(provider.requests).toHaveLength(1);
});

test("the operator maintains the BICs, and a provider that needs one cannot answer without it", async () => {
  const bicOf = (iban) => bank.admin(`{ bicOf(iban: "${iban}") }`);
  const payee = { ...PAYEE, iban: SANDBOX_NO_MATCH };
  answerWith(200, { partyNameMatch: "MTCH" });
  expect(await verify(customer, payee)).toEqual(check("NOT_POSSIBLE"));

  await setBics([
    { bankCode: "DE9999", bic: "AAAADEB0" },
    { bankCode: "DE99999999", bic: "BBBBDEB0" },
    { bankCode: "IT05428", bic: "CCCCITB0123" },
  ]);
  expect(await verify(customer, payee)).toEqual(check("MATCH"));
  expect([await bicOf(payee.iban), await bicOf("IT60X0542811101000000123456")]).toEqual(["BBBBDEB0XXX", "CCCCITB0123"]);
  const removal = { bankCode: "DE99999999", bic: null };
  for (const [wrong, field] of [
    [{ bankCode: "37040044", bic: "COBADEFF" }, "banks[1].bankCode"],
    [removal, "banks[1].bankCode"],
    [{ bankCode: "DE37040044", bic: "COBA" }, "banks[1].bic"],
    [{ bankCode: "DE37040044" }, "banks[1].bic"],
  ])
    expect(await refusal(setBics([removal, wrong]))).toMatchObject({ field });
  await setBics([removal, { bankCode: "DE9999", bic: "DDDDDEB0" }]);
  expect(await bicOf(payee.iban)).toBe("DDDDDEB0XXX");
});

test("a fixed token is sent, through the certificate's binding if there is one", async () => {
  const config = configWith({ ...NO_OAUTH, PAYEE_CHECK_TOKEN: "fixed" });
  provider.tokens.push("fixed");
  answerWith(200, { partyNameMatch: "NMTC" });
  const urls = [];
  const env = { PAYEE_CHECK_CERTIFICATE: { fetch: (url, init) => urls.push(url) && fetch(url, init) } };

  const answers = await askProvider({ env, config, invocation: {} }, config.payeeProvider, [PAYEE], {
    DE37040044: "COBADEFFXXX",
  });
  expect([...answers.values()]).toEqual([{ result: "NO_MATCH" }]);
  expect(urls).toEqual([`${settings.PAYEE_CHECK_URL}/vop/v1/payee-verifications`]);
});

test("a wrong setting is refused by name, and a sandbox has no provider", () => {
  for (const [name, value] of [
    ["PAYEE_CHECK_URL", "http://provider.example"],
    ["PAYEE_CHECK_TOKEN_URL", ""],
    ["PAYEE_CHECK_CLIENT_ID", ""],
    ["PAYEE_CHECK_TOKEN", "beside-oauth"],
  ])
    expect(() => configWith({ [name]: value })).toThrow(`The setting ${name} `);
  expect(configWith({ KONTOR_MODE: "sandbox" }).payeeProvider).toBeUndefined();
});

test("a batch of 1,000 is checked on six connections for five seconds, and the rest is NOT_POSSIBLE", async () => {
  Object.assign(provider, { requests: [], mostAtOnce: 0 });
  provider.answer = () => (provider.requests.length > 30 ? new Promise(() => {}) : [200, { partyNameMatch: "MTCH" }]);
  const startedAt = Date.now();
  const request = await orderBatch(customer, payees(1_000));
  expect(Date.now() - startedAt).toBeGreaterThan(4_900);
  expect(Date.now() - startedAt).toBeLessThan(9_000);
  expect(tally(resultsOf(request))).toEqual({ MATCH: 30, NOT_POSSIBLE: 970 });
  expect([provider.requests.length, provider.mostAtOnce]).toEqual([36, 6]);

  const sms = () => customer.sms().find(({ Body }) => Body.includes("1000 transfers"));
  await expect
    .poll(sms)
    .toMatchObject({ status: 201, Body: expect.stringMatching(/checked for Payee \d+ and 969 more/) });
  await expect.poll(() => bank.log.join()).toContain('"reason":"timeout","unanswered":970');
});
