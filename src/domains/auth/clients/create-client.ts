import { audit } from "../../../core/audit/trail.ts";
import type { CreateClientInput } from "../../../generated/public.ts";
import { notFound } from "../../../platform/problem.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { hashSecret } from "../../../platform/secret-hash.ts";
import { toUserScopes } from "../scopes.ts";
import { type Client, clients } from "../tables.ts";
import { checkClientName, checkGrantTypes, readRedirectUris } from "./client-rules.ts";
import { type ManagerContext, refuseWhileLocked } from "./find-clients.ts";

/** Creates a client. It belongs to the context's customer, or without one to the operator. */
export async function createClient(ctx: ManagerContext, input: CreateClientInput, trusted: boolean): Promise<Client> {
  checkClientName(ctx, input.name);
  const client = {
    id: crypto.randomUUID(),
    ownerId: ctx.customerId ?? null,
    name: input.name,
    ...readRedirectUris(input),
    scopes: toUserScopes(input.scopes, "client.scopes"),
    grantTypes: [...new Set(input.grantTypes)],
    secretHash: input.secret == null ? null : hashSecret(input.secret),
    strict: input.strict ?? false,
    confirmAtLogin: input.confirmAtLogin ?? false,
    trusted,
  };
  checkGrantTypes(client, input);

  const [created] = await ctx.db.commit(
    [
      orm.insert(clients).values(client).returning(),
      ...refuseWhileLocked(ctx),
      audit(ctx, "CLIENT_CREATED", { clientId: client.id, detail: client.name }),
    ],
    { clients_owner_id_customers_id_fk: () => notFound("customer", "ownerId") },
  );
  return onlyRow(created);
}
