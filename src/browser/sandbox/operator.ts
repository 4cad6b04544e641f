import { cacheToken } from "../api.ts";
import { type Api, adminOperation, request } from "../graphql.ts";
import { requestToken } from "../oauth.ts";

/**
 * The operator's secret is kept in `localStorage` under this key, so the login page's inbox link works in a new tab.
 * That is acceptable only because the secret belongs to a sandbox.
 */
export const SECRET_KEY = "kontor-admin-secret";

const ISSUE_TOKEN = adminOperation(`mutation IssueToken($customerId: ID!) {
  issueToken(customerId: $customerId, scopes: [ACCOUNTS, TRANSACTIONS]) { accessToken }
}`);

export const operatorApi: Api<"admin"> = {
  schema: "admin",
  tokens: cacheToken(async () => {
    const client_secret = localStorage.getItem(SECRET_KEY) ?? "";
    return (await requestToken({ grant_type: "client_credentials", client_id: "admin", client_secret })).access_token;
  }),
};

/** Returns the public API with this customer's tokens. */
export function customerApi(customerId: string): Api<"public"> {
  const tokens = cacheToken(async () => {
    const issued = await request(operatorApi, ISSUE_TOKEN, { customerId });
    return issued.issueToken.accessToken;
  });
  return { schema: "public", tokens };
}
