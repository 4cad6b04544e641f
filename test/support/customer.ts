import { Client } from "kontist";

export const ALL_SCOPES = ["USERS", "ACCOUNTS", "TRANSACTIONS", "TRANSFERS", "STATEMENTS", "CLIENTS"];
export const PAYEE = { recipient: "Beispiel GmbH", iban: "DE89370400440532013000" };
export const CLIENT_SECRET = "a client secret";

const TRANSFER_FIELDS = "id status recipient iban amount purpose e2eId";

/** The seed kit: one customer, with what they and the operator can do. */
export class Customer {
  bank;
  id: string;
  email: string;
  iban: string;
  token: string;
  api;

  constructor(bank, { id, email, iban }, token) {
    Object.assign(this, { bank, id, email, iban, token, api: bank.api(token) });
  }

  run(query, variables = {}, headers = {}) {
    return this.api.run(query, variables, headers);
  }

  /** Selects fields of `mainAccount`. `declarations` are the operation's variables, such as `($id: ID!)`. */
  async account(fields, declarations = "", variables = {}) {
    return (await this.run(`query ${declarations} { viewer { mainAccount { ${fields} } } }`, variables)).mainAccount;
  }

  async balance() {
    return (await this.account("balance")).balance;
  }

  async transactions(fields = "amount") {
    const { transactions } = await this.account(`transactions { edges { node { ${fields} } } }`);
    return transactions.edges.map((edge) => edge.node);
  }

  async book(booking) {
    const booked = await this.bank.admin(
      "mutation ($id: ID!, $booking: BookingInput!) { book(customerId: $id, booking: $booking) { transactionId } }",
      { id: this.id, booking },
    );
    return booked.transactionId;
  }

  generateHistory(count, seed = 1) {
    return this.bank.admin(
      "mutation ($id: ID!, $count: Int!, $seed: Int) { generateHistory(customerId: $id, count: $count, seed: $seed) { id } }",
      { id: this.id, count, seed },
    );
  }

  messages() {
    return this.bank.admin("query ($id: ID!) { messages(customerId: $id) { channel body code sentAt } }", {
      id: this.id,
    });
  }

  async latestCode() {
    return (await this.messages()).find((message) => message.code).code;
  }

  /** Step one of an order, with the code from the inbox. */
  async order(transfer, headers = {}) {
    const { confirmationId } = await this.run(
      "mutation ($transfer: CreateTransferInput!) { createTransfer(transfer: $transfer) { confirmationId } }",
      { transfer: { ...PAYEE, ...transfer } },
      headers,
    );
    return { confirmationId, code: await this.latestCode() };
  }

  confirm({ confirmationId, code }, fields = TRANSFER_FIELDS) {
    return this.run(
      `mutation ($confirmationId: String!, $code: String!) { confirmTransfer(confirmationId: $confirmationId, authorizationToken: $code) { ${fields} } }`,
      { confirmationId, code },
    );
  }

  async transfer(transfer, fields = TRANSFER_FIELDS) {
    return this.confirm(await this.order(transfer), fields);
  }

  advanceClock(to) {
    return this.bank.admin("mutation ($id: ID!, $to: DateTime!) { advanceClock(customerId: $id, to: $to) { now } }", {
      id: this.id,
      to,
    });
  }

  async findOrder(id, type, fields = "status") {
    return (await this.account(`transfer(id: "${id}", type: ${type}) { ${fields} }`)).transfer;
  }

  /** An OAuth client that this customer owns. */
  async client({ trusted = false, ...overrides } = {}) {
    const client = {
      name: "Test app",
      secret: CLIENT_SECRET,
      redirectUri: "https://app.example/callback",
      grantTypes: ["PASSWORD", "AUTHORIZATION_CODE", "REFRESH_TOKEN", "CLIENT_CREDENTIALS"],
      scopes: [...ALL_SCOPES, "OFFLINE"],
      ...overrides,
    };
    const { id } = await this.bank.admin(
      "mutation ($id: ID!, $client: CreateClientInput!, $trusted: Boolean) { createClient(ownerId: $id, client: $client, trusted: $trusted) { id } }",
      { id: this.id, client, trusted },
    );
    return { id, ...client };
  }

  /** The Kontist SDK, logged in with this customer's token. */
  sdk() {
    const sdk = kontistSdk(this.bank, { clientId: "sandbox" });
    sdk.auth.tokenManager.setToken(this.token);
    return sdk;
  }
}

/** The SDK's two URLs default to Kontist's own servers, so every test makes its client here. */
export function kontistSdk(bank, options) {
  return new Client({ scopes: [], ...options, baseUrl: bank.url, baseSubscriptionUrl: bank.url.replace("http", "ws") });
}

export const wrong = (code) => String((Number(code) + 1) % 1_000_000).padStart(6, "0");
