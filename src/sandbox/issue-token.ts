import { insertGrant } from "../domains/auth/grants.ts";
import { toUserScopes, USER_SCOPES } from "../domains/auth/scopes.ts";
import { clients } from "../domains/auth/tables.ts";
import { signAccessToken } from "../domains/auth/tokens.ts";
import type { ScopeType } from "../generated/admin.ts";
import type { CustomerContext } from "../platform/context.ts";
import { notFound } from "../platform/problem.ts";
import { orm } from "../platform/query.ts";

// This client has no grant type, so only `issueToken` can get a token for it.
const sandboxClient = { id: "sandbox", name: "Sandbox", grantTypes: [], scopes: [...USER_SCOPES], trusted: true };

export async function issueToken(
  ctx: CustomerContext,
  scopes: readonly ScopeType[],
  confirmed: boolean,
): Promise<string> {
  const grant = {
    grantId: crypto.randomUUID(),
    clientId: sandboxClient.id,
    customerId: ctx.customerId,
    scopes: toUserScopes(scopes, "scopes"),
    secondFactor: confirmed ? { kid: "sandbox" } : undefined,
    hasRefreshToken: false,
  };
  await ctx.db.commit([orm.insert(clients).values(sandboxClient).onConflictDoNothing(), insertGrant(grant)], {
    grants_customer_id_customers_id_fk: () => notFound("customer", "customerId"),
  });
  return signAccessToken(ctx.keys, grant);
}
