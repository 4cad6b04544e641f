import { and, eq, inArray, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { unauthorized } from "../../platform/problem.ts";
import { fromNow, orm, type Query } from "../../platform/query.ts";
import type { UserContext } from "./access.ts";
import { selectClient } from "./clients/find-clients.ts";
import { confirmGrant, grantLifetimeSeconds } from "./grants.ts";
import { clientLogins } from "./login/tables.ts";
import { stillAllowed } from "./scopes.ts";
import { grants } from "./tables.ts";
import { type SecondFactor, signAccessToken, signRefreshToken } from "./tokens.ts";

export interface ConfirmedTokens {
  readonly token: string;
  readonly refresh_token?: string;
}

/** Issues confirmed tokens on the caller's grant. `consumeFactor` is the query that marks the second factor as used. */
export async function issueConfirmedTokens(
  ctx: UserContext,
  secondFactor: SecondFactor,
  consumeFactor: Query,
): Promise<ConfirmedTokens> {
  const { grantId, clientId } = ctx.token;
  const thisGrant = eq(grants.id, grantId);
  const expiresAt = sql`case when ${grants.hasRefreshToken}
    then ${fromNow(grantLifetimeSeconds(true))} else ${fromNow(grantLifetimeSeconds(false))} end`;
  const itsLogin = orm.select({ id: grants.loginId }).from(grants).where(thisGrant);

  const [, [grant], [client]] = await ctx.db.commit([
    consumeFactor,
    orm.update(grants).set({ expiresAt }).where(thisGrant).returning(),
    selectClient(clientId),
    // The login stores the second factor, so that a silent renewal also gives a confirmed token.
    orm
      .update(clientLogins)
      .set({ secondFactor })
      .where(and(inArray(clientLogins.loginId, itsLogin), eq(clientLogins.clientId, clientId))),
    confirmGrant(grantId, secondFactor),
    audit(ctx, "TOKEN_CONFIRMED", { clientId, subjectId: secondFactor.kid }),
  ]);
  if (!grant || !client) throw unauthorized();

  // The new tokens get only the scopes that both the presented token and its client still have.
  const scopes = stillAllowed(ctx.token.scopes, client.scopes);
  const authority = { ...ctx.token, scopes, secondFactor };
  return {
    token: await signAccessToken(ctx.keys, authority),
    refresh_token: grant.hasRefreshToken ? await signRefreshToken(ctx.keys, authority, grant.generation) : undefined,
  };
}
