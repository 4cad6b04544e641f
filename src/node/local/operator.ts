/** Calls the operator API, and gets its own access token. */
export interface Operator {
  /** Resolves with `data`, or rejects with an `OperatorError`. */
  graphql<Data = unknown>(query: string, variables?: Record<string, unknown>): Promise<Data>;
  /** A token with the `admin` scope. */
  token(): Promise<string>;
}

export class OperatorError extends Error {
  readonly status: number | undefined;

  constructor(message: string, status: number | undefined) {
    super(message);
    this.status = status;
  }
}

interface GraphqlReply<Data> {
  readonly data: Data;
  readonly errors?: { message: string; extensions?: { status?: number } }[];
}

const RENEW_AFTER_MS = 30 * 60 * 1000;

export function createOperator(url: string, adminSecret: string): Operator {
  let current: { token: string; issuedAt: number } | undefined;

  async function token(): Promise<string> {
    if (current && Date.now() - current.issuedAt < RENEW_AFTER_MS) return current.token;
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_id: "admin",
      client_secret: adminSecret,
    });
    const response = await fetch(`${url}/api/oauth/token`, { method: "POST", body });
    const reply = (await response.json()) as { access_token: string; error_description: string };
    if (!response.ok) throw new OperatorError(reply.error_description, response.status);
    current = { token: reply.access_token, issuedAt: Date.now() };
    return current.token;
  }

  async function graphql<Data>(query: string, variables?: Record<string, unknown>): Promise<Data> {
    const response = await fetch(`${url}/api/admin/graphql`, {
      method: "POST",
      headers: { Authorization: `Bearer ${await token()}`, "Content-Type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors: [error] = [] } = (await response.json()) as GraphqlReply<Data>;
    if (error) throw new OperatorError(error.message, error.extensions?.status);
    return data;
  }

  return { graphql, token };
}
