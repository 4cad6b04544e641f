import { Authenticator } from "./authenticator.ts";
import { PASSWORD } from "./bank.ts";
import { consoleToken } from "./console.ts";

/** What the console can do for a customer who has logged in to it. */
export class AccountHolder {
  customer;
  api;
  proof = "";

  constructor(customer, token) {
    this.customer = customer;
    this.api = customer.bank.api(token);
  }

  static async logIn(customer, browser?) {
    return new AccountHolder(customer, await consoleToken(customer, browser));
  }

  async security(fields) {
    return (await this.api.run(`{ viewer { security { ${fields} } } }`)).security;
  }

  /** Runs a mutation whose arguments are all strings. */
  call(name, args = {}, selection = "{ __typename }") {
    const list = Object.entries(args).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    return this.api.run(`mutation { ${name}${list.length > 0 ? `(${list})` : ""} ${selection} }`);
  }

  /** Runs a mutation with the latest proof. */
  change(name, args = {}, selection = name === "createRecoveryCodes" ? "" : "{ __typename }") {
    return this.call(name, { proof: this.proof, ...args }, selection);
  }

  async smsFactor() {
    const { confirmationId } = await this.call("requestIdentityCode", { password: PASSWORD }, "{ confirmationId }");
    return { confirmationId, code: await this.customer.latestCode() };
  }

  async prove(factor?, password = PASSWORD) {
    const { proof } = await this.api.run(
      "mutation ($password: String!, $factor: SecondFactorInput!) { proveIdentity(password: $password, factor: $factor) { proof } }",
      { password, factor: factor ?? (await this.smsFactor()) },
    );
    this.proof = proof;
    return this;
  }

  async addPasskey(name = "Laptop") {
    const authenticator = new Authenticator(this.customer.bank.url);
    const response = authenticator.create((await this.security("passkeyCreationOptions")).passkeyCreationOptions);
    const { id } = await this.change("addPasskey", { name, response }, "{ id }");
    return Object.assign(authenticator, { passkeyId: id });
  }
}

/** The customer's security messages that went by SMS, oldest first, each with the number that it names as its target. */
export const securitySms = (customer) =>
  customer.bank.sql(
    `select body, mobile_number as to from messages
    where customer_id = $1 and channel = 'SMS' and body like '%contact us at once.' order by id`,
    [customer.id],
  );
