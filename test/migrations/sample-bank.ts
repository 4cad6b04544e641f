// What a release's dump holds. For a new feature, add a step that uses it and a question that reads it back.
import { PASSWORD } from "../support/bank.ts";
import { CLIENT_SECRET, PAYEE } from "../support/customer.ts";
import { pairDevice } from "../support/device.ts";
import { FULL_PROFILE } from "../support/full-profile.ts";

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
const nodes = (fields) => `{ edges { node { ${fields} } } }`;
const ofAccount = (fields) => `{ viewer { mainAccount { ${fields} } } }`;

const TRANSFER = "id status recipient iban amount purpose executeAt reoccurrence nextOccurrence returnReason";

/** Each is asked for both customers. No answer may depend on the day that it is asked. */
const CUSTOMER_QUESTIONS = [
  `{ viewer { id email ${Object.keys(FULL_PROFILE).join(" ")} } }`,
  "{ viewer { clients { id name redirectUri grantTypes scopes } } }",
  ofAccount("iban balance availableBalance transferSuggestions { name iban }"),
  ofAccount(`transactions ${nodes("id amount type bookingDate name iban purpose")}`),
  ...["SEPA_TRANSFER", "TIMED_ORDER", "STANDING_ORDER"].map((type) =>
    ofAccount(`transfers(type: ${type}) ${nodes(TRANSFER)}`),
  ),
];

const OPERATOR_QUESTIONS = [
  `{ payments ${nodes("id customerId status amount returnReason")} }`,
  `{ auditEvents ${nodes("id at type customerId")} }`,
  "{ priceList { atmCents directDebitReturnCents } }",
];

const STEPS = {
  async history({ owner, other }) {
    await owner.book({ amount: 5_000_000, name: "Müller & Söhne", purpose: `Rechnung "7", it's \\ paid (€)` });
    await owner.generateHistory(12);
    await other.book({ amount: 2_000 });
  },

  prices: ({ bank }) => bank.admin("mutation { setPriceList(prices: { atmCents: 150 }) { atmCents } }"),

  device: ({ owner }) => pairDevice(owner),

  async transfers({ bank, owner, other }) {
    await owner.transfer({ amount: 1_100, purpose: "Settled" });
    await owner.transfer({ amount: 1_200, purpose: "Returned", iban: "DE93999999990000000001" });
    await owner.transfer({ amount: 1_300, purpose: "Within the bank", iban: other.iban });
    await bank.runCron();
    await owner.transfer({ amount: 1_400, purpose: "Pending" });
    await owner.order({ amount: 1_500, purpose: "Never confirmed" });
  },

  async batch({ owner }) {
    const { confirmationId } = await owner.run(
      "mutation ($transfers: [CreateSepaTransferInput!]!) { createTransfers(transfers: $transfers) { confirmationId } }",
      { transfers: [210, 220].map((amount) => ({ ...PAYEE, amount })) },
    );
    const code = await owner.latestCode();
    await owner.run(
      `mutation { confirmTransfers(confirmationId: "${confirmationId}", authorizationToken: "${code}") { id } }`,
    );
  },

  async orders({ owner }) {
    await owner.transfer({ amount: 3_100, executeAt: inDays(10) });
    await owner.transfer({
      amount: 3_200,
      executeAt: inDays(5),
      reoccurrence: "MONTHLY",
      lastExecutionDate: inDays(100),
    });
  },
};

/** Fills the bank through its APIs. Returns a login, and the questions whose answers a migration must not change. */
export async function fillSampleBank(bank) {
  const owner = await bank.customer({ profile: FULL_PROFILE });
  const other = await bank.customer();
  const client = await owner.client();
  for (const step of Object.values(STEPS)) await step({ bank, owner, other });

  return {
    owner: { id: owner.id, email: owner.email, iban: owner.iban },
    login: { client_id: client.id, client_secret: CLIENT_SECRET, username: owner.email, password: PASSWORD },
    questions: [
      ...[owner, other].flatMap(({ id }) => CUSTOMER_QUESTIONS.map((query) => ({ customerId: id, query }))),
      ...OPERATOR_QUESTIONS.map((query) => ({ query })),
    ],
  };
}
