import pg from "pg";
import { createOperator } from "../../src/node/local/operator.ts";
import { Api } from "./api.ts";
import { ALL_SCOPES, Customer } from "./customer.ts";

export const PASSWORD = "correct horse battery";

/** The seed kit: a running Kontor, as its operator uses it. */
export class Bank {
  url: string;
  databaseUrl: string;
  adminSecret: string;
  operator;

  constructor({ url, databaseUrl, adminSecret }) {
    Object.assign(this, { url, databaseUrl, adminSecret });
    this.operator = createOperator(url, adminSecret);
  }

  api(token?) {
    return new Api(`${this.url}/api/graphql`, token);
  }

  async admin(query, variables = {}) {
    return new Api(`${this.url}/api/admin/graphql`, await this.operator.token()).run(query, variables);
  }

  /** A fresh customer with a confirmed token. A password costs a quarter of a second, so ask for one only to log in. */
  async customer({ balance = 0, canLogIn = false, profile = undefined } = {}) {
    const created = profile
      ? await this.createCustomer(profile)
      : await this.admin(
          "mutation ($password: String) { createSampleCustomer(password: $password) { id email iban } }",
          {
            password: canLogIn ? PASSWORD : null,
          },
        );
    const customer = new Customer(this, created, await this.issueToken(created.id));
    if (balance) await customer.book({ amount: balance });
    return customer;
  }

  createCustomer(profile = {}) {
    const required = { password: PASSWORD, firstName: "Max", lastName: "Mustermann", mobileNumber: "+491713920001" };
    return this.admin(
      "mutation ($customer: CreateCustomerInput!) { createCustomer(customer: $customer) { id email iban } }",
      {
        customer: { email: `${crypto.randomUUID()}@example.com`, ...required, ...profile },
      },
    );
  }

  async issueToken(customerId, scopes = ALL_SCOPES, confirmed = true) {
    const issued = await this.admin(
      "mutation ($customerId: ID!, $scopes: [ScopeType!]!, $confirmed: Boolean) { issueToken(customerId: $customerId, scopes: $scopes, confirmed: $confirmed) { accessToken } }",
      { customerId, scopes, confirmed },
    );
    return issued.accessToken;
  }

  audit() {
    return this.admin("{ ledgerAudit { balanced problems } }");
  }

  async requestToken(parameters, headers = {}) {
    const response = await fetch(`${this.url}/api/oauth/token`, {
      method: "POST",
      headers,
      body: new URLSearchParams(parameters),
    });
    return { status: response.status, ...(await response.json()) };
  }

  /** Straight to Postgres: to see what is stored, or to age a row that follows real time. */
  async sql(text, values = []) {
    const client = new pg.Client(this.databaseUrl);
    client.on("error", () => {});
    await client.connect();
    try {
      return (await client.query(text, values)).rows;
    } finally {
      await client.end();
    }
  }
}

export const BALANCED = { balanced: true, problems: [] };
