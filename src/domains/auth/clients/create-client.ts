import { audit } from "../../../core/audit/trail.ts";
import type { CreateClientInput } from "../../../generated/public.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { notFound } from "../../../platform/problem.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { hashSecret } from "../../../platform/secret-hash.ts";
import { toUserScopes } from "../scopes.ts";
import { type Client, clients } from "../tables.ts";
import { checkRedirectUri } from "./redirect-uri.ts";

export async function createClient(ctx: CustomerContext, input: CreateClientInput, trusted: boolean): Promise<Client> {
  if (input.redirectUri != null) checkRedirectUri(input.redirectUri, "client.redirectUri");

  const client = {
    id: crypto.randomUUID(),
    ownerId: ctx.customerId,
    name: input.name,
    scopes: toUserScopes(input.scopes, "client.scopes"),
    grantTypes: [...new Set(input.grantTypes)],
    secretHash: input.secret == null ? null : hashSecret(input.secret),
    redirectUri: input.redirectUri,
    strict: input.strict ?? false,
    confirmAtLogin: input.confirmAtLogin ?? false,
    trusted,
  };
  const [created] = await ctx.db.commit(
    [
      orm.insert(clients).values(client).returning(),
      audit(ctx, "CLIENT_CREATED", { clientId: client.id, detail: client.name }),
    ],
    {
      clients_owner_id_customers_id_fk: () => notFound("customer", "ownerId"),
    },
  );
  return onlyRow(created);
}
