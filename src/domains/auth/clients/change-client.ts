import { and, eq, isNotNull, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { UpdateClientInput } from "../../../generated/public.ts";
import type { Context, CustomerContext } from "../../../platform/context.ts";
import { notFound, type Problem } from "../../../platform/problem.ts";
import { mustExist, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { hashSecret } from "../../../platform/secret-hash.ts";
import { clientLogins } from "../login/tables.ts";
import { authorizationCodes } from "../oauth/tables.ts";
import { toUserScopes } from "../scopes.ts";
import { type Client, clients, grants } from "../tables.ts";
import { ownedBy } from "./find-clients.ts";
import { checkRedirectUri } from "./redirect-uri.ts";

const clientNotFound = (): Problem => notFound("client", "id");

export async function updateClient(ctx: CustomerContext, { id, ...input }: UpdateClientInput): Promise<Client> {
  if (input.redirectUri != null) checkRedirectUri(input.redirectUri, "client.redirectUri");

  // Null clears the redirect URI and leaves any other field as it is, so that a null secret cannot make the client
  // public by mistake.
  const changes = {
    name: input.name ?? undefined,
    secretHash: input.secret == null ? undefined : hashSecret(input.secret),
    redirectUri: input.redirectUri,
    grantTypes: input.grantTypes ? [...new Set(input.grantTypes)] : undefined,
    scopes: input.scopes ? toUserScopes(input.scopes, "client.scopes") : undefined,
    strict: input.strict ?? undefined,
    confirmAtLogin: input.confirmAtLogin ?? undefined,
  };
  const [, updated] = await ctx.db.commit([
    lockOwnClient(ctx, id),
    orm
      .update(clients)
      .set({ id, ...changes })
      .where(eq(clients.id, id))
      .returning(),
    // A new redirect URI or secret may belong to another party, so users must consent and pass the second factor again.
    ...(input.redirectUri !== undefined || input.secret != null ? forgetConsent(id) : []),
    audit(ctx, "CLIENT_UPDATED", { clientId: id, detail: Object.keys(input).join(" ") }),
  ]);
  return onlyRow(updated);
}

/** Deletes the client and its grants, which revokes all of its tokens. */
export async function deleteClient(ctx: CustomerContext, id: string): Promise<Client> {
  const [, deleted] = await ctx.db.commit([
    lockOwnClient(ctx, id),
    orm.delete(clients).where(eq(clients.id, id)).returning(),
    audit(ctx, "CLIENT_DELETED", { clientId: id }),
  ]);
  return onlyRow(deleted);
}

export async function setClientTrusted(ctx: Context, id: string, trusted: boolean): Promise<Client> {
  const owner = orm.select({ id: clients.ownerId }).from(clients).where(eq(clients.id, id));
  const ofOtherUsers = and(
    eq(grants.clientId, id),
    sql`${grants.customerId} is distinct from ${owner}`,
    isNotNull(grants.customerId),
  );
  const [, updated] = await ctx.db.commit([
    mustExist(orm.select().from(clients).where(eq(clients.id, id)).for("update"), clientNotFound),
    orm.update(clients).set({ trusted }).where(eq(clients.id, id)).returning(),
    ...(trusted ? [] : [...forgetConsent(id), orm.delete(grants).where(ofOtherUsers)]),
    audit(ctx, "CLIENT_UPDATED", { clientId: id, detail: trusted ? "trusted" : "no longer trusted" }),
  ]);
  return onlyRow(updated);
}

function forgetConsent(clientId: string): Query[] {
  return [
    orm.delete(clientLogins).where(eq(clientLogins.clientId, clientId)),
    orm
      .delete(authorizationCodes)
      .where(and(eq(authorizationCodes.clientId, clientId), eq(authorizationCodes.isUsed, false))),
  ];
}

function lockOwnClient({ customerId }: CustomerContext, id: string): Query {
  return mustExist(orm.select().from(clients).where(ownedBy(customerId, id)).for("update"), clientNotFound);
}
