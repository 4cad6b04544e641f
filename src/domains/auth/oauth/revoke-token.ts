import { audit } from "../../../core/audit/trail.ts";
import { actingAs, type Context } from "../../../platform/context.ts";
import { limitRequests } from "../../../platform/rate-limits.ts";
import { deleteGrant } from "../grants.ts";
import { verifyToken } from "../tokens.ts";
import { authenticateClient, readClientCredentials } from "./client-authentication.ts";
import { oauthError } from "./oauth-error.ts";
import type { Parameters } from "./parameters.ts";

/** Revokes the whole grant of an access token or a refresh token (RFC 7009). */
export async function revokeToken(ctx: Context, parameters: Parameters): Promise<void> {
  await limitRequests(ctx, undefined);
  const text = parameters.required("token");
  const client = await authenticateClient(
    ctx,
    readClientCredentials(ctx.invocation.headers.get("Authorization"), parameters),
  );
  const token =
    (await verifyToken(ctx.keys, "refresh token", text)) ?? (await verifyToken(ctx.keys, "access token", text));

  // An invalid token is not an error (RFC 7009, section 2.2).
  if (!token) return;
  if (token.clientId !== client.id || token.grantId === undefined)
    throw oauthError("invalid_grant", "token was issued to another client.");

  const about = {
    customerId: token.customerId,
    clientId: client.id,
    subjectId: token.grantId,
    detail: "by the client",
  };
  const caller = actingAs(ctx, { type: "CLIENT", clientId: client.id });
  await ctx.db.commit([deleteGrant(token.grantId), audit(caller, "GRANT_REVOKED", about)]);
}
