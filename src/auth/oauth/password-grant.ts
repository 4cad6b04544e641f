import { eq } from "drizzle-orm";
import { matchesPassword } from "../../customers/password.ts";
import { toLogin } from "../../customers/profile.ts";
import { customers } from "../../customers/tables.ts";
import type { Context } from "../../platform/context.ts";
import { orm } from "../../platform/statement.ts";
import { insertGrant } from "../grants.ts";
import { authenticateClient, type ClientCredentials } from "./client-authentication.ts";
import { oauthError } from "./oauth-error.ts";
import type { Parameters } from "./parameters.ts";
import { requestedScopes } from "./requested-scopes.ts";
import { firstTokens, mayRefresh, requireGrantType, type TokenResponse } from "./token-response.ts";

/** RFC 6749, section 4.3. */
export async function passwordGrant(
  ctx: Context,
  credentials: ClientCredentials,
  parameters: Parameters,
): Promise<TokenResponse> {
  const login = toLogin(parameters.required("username"));
  const password = parameters.required("password");
  const [client, [customer]] = await Promise.all([
    authenticateClient(ctx, credentials),
    ctx.db.read(orm.select().from(customers).where(eq(customers.login, login))),
  ]);
  requireGrantType(client, "PASSWORD");
  const scopes = requestedScopes(parameters.optional("scope"), client.scopes);

  if (
    !matchesPassword(password, customer?.passwordHash) ||
    !customer ||
    !(client.trusted || client.ownerId === customer.id)
  ) {
    throw oauthError("invalid_grant", "username or password is wrong, or the client is not this user's.");
  }

  const hasRefreshToken = mayRefresh(client, scopes);
  const grant = { grantId: crypto.randomUUID(), clientId: client.id, customerId: customer.id, scopes, hasRefreshToken };
  await ctx.db.commit([insertGrant(grant)]);
  return firstTokens(ctx, grant);
}
