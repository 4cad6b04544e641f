import { dataOf, keepToken, postGraphql, type Tokens, type Variables } from "../api.ts";
import { requestToken } from "../oauth.ts";

export interface Api {
  readonly url: string;
  /** Whose token it takes, for the reader of a call. */
  readonly tokenName: string;
  readonly tokens: Tokens;
}

/** Kept for all tabs, so that the login page's link to the inbox works. It opens nothing but a sandbox. */
export const SECRET_KEY = "kontor-admin-secret";

const ISSUE_TOKEN = `mutation ($customerId: ID!) {
  issueToken(customerId: $customerId, scopes: [ACCOUNTS, TRANSACTIONS]) { accessToken }
}`;

export const operatorApi: Api = {
  url: "/api/admin/graphql",
  tokenName: "the operator’s token",
  tokens: keepToken(async () => {
    const client_secret = localStorage.getItem(SECRET_KEY) ?? "";
    return (await requestToken({ grant_type: "client_credentials", client_id: "admin", client_secret })).access_token;
  }),
};

/** The public API, as this customer. */
export function customerApi(customerId: string): Api {
  const tokens = keepToken(async () => {
    const issued = await ask<{ issueToken: { accessToken: string } }>(operatorApi, ISSUE_TOKEN, { customerId });
    return issued.issueToken.accessToken;
  });
  return { url: "/api/graphql", tokenName: "the customer’s token", tokens };
}

export async function ask<Data>({ tokens, url }: Api, query: string, variables?: Variables): Promise<Data> {
  return dataOf(await postGraphql<Data>(tokens, url, query, variables));
}
