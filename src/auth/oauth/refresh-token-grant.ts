import type { Context } from "../../platform/context.ts";
import type { Problem } from "../../platform/problem.ts";
import { grantStands } from "../grants.ts";
import { verifyToken } from "../tokens.ts";
import { authenticateClient, type ClientCredentials } from "./client-authentication.ts";
import { oauthError } from "./oauth-error.ts";
import type { Parameters } from "./parameters.ts";
import { requestedScopes } from "./requested-scopes.ts";
import { requireGrantType, type TokenResponse, tokenResponse } from "./token-response.ts";

/** RFC 6749, section 6. */
export async function refreshTokenGrant(
  ctx: Context,
  credentials: ClientCredentials,
  parameters: Parameters,
): Promise<TokenResponse> {
  const refreshToken = parameters.required("refresh_token");
  const token = await verifyToken(ctx.keys, "refresh token", refreshToken);
  if (token?.grantId) ctx.db.require(grantStands(token.grantId, invalidRefreshToken));

  const client = await authenticateClient(ctx, credentials);
  requireGrantType(client, "REFRESH_TOKEN");
  if (token?.clientId !== client.id) throw invalidRefreshToken();

  const stillAllowed = client.scopes.filter((scope) => token.scopes.includes(scope));
  const scopes = requestedScopes(parameters.optional("scope"), stillAllowed);
  return tokenResponse(ctx, { ...token, scopes }, refreshToken);
}

function invalidRefreshToken(): Problem {
  return oauthError("invalid_grant", "refresh_token is not valid for this client, or has expired or been revoked.");
}
