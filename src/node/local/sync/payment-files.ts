import type { Operator } from "../operator.ts";

export interface PaymentFile {
  readonly id: string;
  readonly status: string;
  readonly attempt: string | null;
  readonly attemptedAt: string | null;
  readonly isInstant: boolean;
  readonly paymentCount: number;
  readonly total: number;
}

export interface Debtor {
  readonly name: string;
  readonly iban: string;
  readonly bic: string | null;
}

/** The sync sends only the files that were made under this name. A person may have uploaded any other. */
const SENDER = "kontor-sync";
const FIELDS = "id status attempt attemptedAt isInstant paymentCount total";

/** The operator API's calls for payment files. */
export class PaymentFiles {
  readonly #operator: Operator;

  constructor(operator: Operator) {
    this.#operator = operator;
  }

  /** Lists the sync's 50 oldest files in a state, oldest first. */
  async list(status: "MADE" | "SENDING"): Promise<PaymentFile[]> {
    const { edges } = await this.#call<{ edges: { node: PaymentFile }[] }>(
      `{ paymentFiles(sender: "${SENDER}", status: ${status}, last: 50) { edges { node { ${FIELDS} } } } }`,
    );
    return edges.map(({ node }) => node).reverse();
  }

  find(id: string): Promise<PaymentFile | null> {
    return this.#call(`query ($id: ID!) { paymentFile(id: $id) { ${FIELDS} } }`, { id });
  }

  debtors(): Promise<Debtor[]> {
    return this.#call("{ clearingAccounts { name iban bic } }");
  }

  create(debtor: Debtor | undefined, instant: boolean): Promise<PaymentFile | null> {
    return this.#call(
      `mutation ($debtor: DebtorInput) { createPaymentFile(debtor: $debtor, sender: "${SENDER}", instant: ${instant}) { ${FIELDS} } }`,
      { debtor },
    );
  }

  async download(id: string): Promise<Buffer> {
    return Buffer.from(await (await this.#operator.request(`/api/admin/payment-files/${id}`)).arrayBuffer());
  }

  startSending(id: string, attempt: string): Promise<unknown> {
    return this.#call(
      "mutation ($id: ID!, $attempt: String!) { startSendingPaymentFile(id: $id, attempt: $attempt) { id } }",
      { id, attempt },
    );
  }

  abortSending(id: string, attempt: string): Promise<unknown> {
    return this.#call(
      "mutation ($id: ID!, $attempt: String!) { abortSendingPaymentFile(id: $id, attempt: $attempt) { id } }",
      { id, attempt },
    );
  }

  markSent(id: string): Promise<unknown> {
    return this.#call("mutation ($id: ID!) { markPaymentFileSent(id: $id) { id } }", { id });
  }

  withdraw(id: string): Promise<unknown> {
    return this.#call("mutation ($id: ID!) { withdrawPaymentFile(id: $id) { id } }", { id });
  }

  /** Returns the value of the operation's one field. */
  async #call<Value>(query: string, variables?: Record<string, unknown>): Promise<Value> {
    return Object.values(await this.#operator.graphql<Record<string, Value>>(query, variables))[0] as Value;
  }
}
