import type { GrantType } from "../../../generated/public.ts";
import type { Context } from "../../../platform/context.ts";
import type { NewGrant } from "../grants.ts";
import type { Scope } from "../scopes.ts";
import type { Client } from "../tables.ts";
import { ACCESS_TOKEN_TTL_SECONDS, type Authority, signAccessToken, signRefreshToken } from "../tokens.ts";
import { oauthError } from "./oauth-error.ts";

/** RFC 6749, section 5.1 defines these fields. */
export interface TokenResponse {
  readonly access_token: string;
  readonly token_type: "Bearer";
  readonly expires_in: number;
  readonly scope: string;
  readonly refresh_token?: string;
}

export async function tokenResponse(
  { keys }: Context,
  authority: Authority,
  refreshToken?: string,
): Promise<TokenResponse> {
  return {
    access_token: await signAccessToken(keys, authority),
    token_type: "Bearer",
    expires_in: ACCESS_TOKEN_TTL_SECONDS,
    scope: authority.scopes.join(" "),
    refresh_token: refreshToken,
  };
}

export async function firstTokens(ctx: Context, grant: NewGrant): Promise<TokenResponse> {
  return tokenResponse(ctx, grant, grant.hasRefreshToken ? await signRefreshToken(ctx.keys, grant, 0) : undefined);
}

export function requireGrantType(client: Client, grantType: GrantType): void {
  if (!client.grantTypes.includes(grantType)) {
    throw oauthError("unauthorized_client", `The client's grantTypes lack ${grantType}.`);
  }
}

export function mayRefresh(client: Client, scopes: readonly Scope[]): boolean {
  return scopes.includes("offline") && client.grantTypes.includes("REFRESH_TOKEN");
}
