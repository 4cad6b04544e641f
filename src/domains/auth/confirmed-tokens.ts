import { and, eq, inArray, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { unauthorized } from "../../platform/problem.ts";
import { fromNow, orm, type Query } from "../../platform/query.ts";
import type { UserContext } from "./access.ts";
import { selectClient } from "./clients/find-clients.ts";
import { grantLifetimeSeconds } from "./grants.ts";
import { visits } from "./login/tables.ts";
import { stillAllowed } from "./scopes.ts";
import { grants } from "./tables.ts";
import { type SecondFactor, signAccessToken, signRefreshToken } from "./tokens.ts";

export interface ConfirmedTokens {
  readonly token: string;
  readonly refresh_token?: string;
}

/** Trades a passed second factor for confirmed tokens on the caller's grant. `proof` uses that factor up. */
export async function issueConfirmedTokens(
  ctx: UserContext,
  secondFactor: SecondFactor,
  proof: Query,
): Promise<ConfirmedTokens> {
  const { grantId, clientId } = ctx.token;
  const thisGrant = eq(grants.id, grantId);
  const expiresAt = sql`case when ${grants.hasRefreshToken}
    then ${fromNow(grantLifetimeSeconds(true))} else ${fromNow(grantLifetimeSeconds(false))} end`;
  const itsLogin = orm.select({ id: grants.loginId }).from(grants).where(thisGrant);

  const [, [grant], [client]] = await ctx.db.commit([
    proof,
    orm.update(grants).set({ expiresAt }).where(thisGrant).returning(),
    selectClient(clientId),
    // So that a silent renewal in the same login stays confirmed.
    orm
      .update(visits)
      .set({ secondFactor })
      .where(and(inArray(visits.loginId, itsLogin), eq(visits.clientId, clientId))),
    audit(ctx, "TOKEN_CONFIRMED", { clientId, subjectId: secondFactor.kid }),
  ]);
  if (!grant || !client) throw unauthorized();

  // A scope that the presented token or its client has lost does not come back here.
  const scopes = stillAllowed(ctx.token.scopes, client.scopes);
  const authority = { ...ctx.token, scopes, secondFactor };
  return {
    token: await signAccessToken(ctx.keys, authority),
    refresh_token: grant.hasRefreshToken ? await signRefreshToken(ctx.keys, authority, grant.generation) : undefined,
  };
}
