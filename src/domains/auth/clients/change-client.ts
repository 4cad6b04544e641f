import { and, eq, isNotNull, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { UpdateClientInput } from "../../../generated/public.ts";
import type { Context } from "../../../platform/context.ts";
import { notFound, type Problem } from "../../../platform/problem.ts";
import { mustExist, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { hashSecret } from "../../../platform/secret-hash.ts";
import { clientLogins } from "../login/tables.ts";
import { authorizationCodes } from "../oauth/tables.ts";
import { toUserScopes } from "../scopes.ts";
import { type Client, clients, grants } from "../tables.ts";
import { checkClientName, checkGrantTypes, readRedirectUris } from "./client-rules.ts";
import { lockEditableClient, type ManagerContext, refuseWhileLocked, selectClient } from "./find-clients.ts";
import { redirectUrisOf } from "./redirect-uri.ts";

const clientNotFound = (): Problem => notFound("client", "id");

export async function updateClient(ctx: ManagerContext, { id, ...input }: UpdateClientInput): Promise<Client> {
  const before = await findClient(ctx, id);
  if (input.name != null && input.name !== before.name) checkClientName(ctx, input.name);
  const uris = readRedirectUris(input, before);
  const hasNewUris = redirectUrisOf(uris).join(" ") !== redirectUrisOf(before).join(" ");

  // Null clears the redirect URI and leaves any other field as it is, so that a null secret cannot make the client
  // public by mistake.
  const changes = {
    ...(hasNewUris && uris),
    ...(input.name != null && { name: input.name }),
    ...(input.secret != null && { secretHash: hashSecret(input.secret) }),
    ...(input.grantTypes && { grantTypes: [...new Set(input.grantTypes)] }),
    ...(input.scopes && { scopes: toUserScopes(input.scopes, "client.scopes") }),
    ...(input.strict != null && { strict: input.strict }),
    ...(input.confirmAtLogin != null && { confirmAtLogin: input.confirmAtLogin }),
  };
  checkGrantTypes({ ...before, ...changes }, input);

  const queries = [
    ...lockEditableClient(ctx, id, "id"),
    ...refuseWhileLocked(ctx),
    orm
      .update(clients)
      .set({ id, ...changes })
      .where(eq(clients.id, id)),
    // A new redirect URI or secret may belong to another party, so users must consent and pass the second factor again.
    ...(hasNewUris || input.secret != null ? forgetConsent(id) : []),
    audit(ctx, "CLIENT_UPDATED", { customerId: before.ownerId, clientId: id, detail: Object.keys(input).join(" ") }),
  ];
  return onlyRow(await ctx.db.commitAndRead(queries, selectClient(id)));
}

/** Deletes the client and its grants, which revokes all of its tokens. */
export async function deleteClient(ctx: ManagerContext, id: string): Promise<Client> {
  const client = await findClient(ctx, id);
  await ctx.db.commit([
    ...lockEditableClient(ctx, id, "id"),
    orm.delete(clients).where(eq(clients.id, id)),
    audit(ctx, "CLIENT_DELETED", { customerId: client.ownerId, clientId: id }),
  ]);
  return client;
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

async function findClient({ db, customerId }: ManagerContext, id: string): Promise<Client> {
  const [client] = await db.read(selectClient(id));
  if (!client || (customerId !== undefined && client.ownerId !== customerId)) throw clientNotFound();
  return client;
}
