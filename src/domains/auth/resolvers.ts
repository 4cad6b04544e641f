import { listAuditEvents } from "../../core/audit/trail.ts";
import type * as Admin from "../../generated/admin.ts";
import type { ClientResolvers, Resolvers } from "../../generated/public.ts";
import { actingFor, type Context } from "../../platform/context.ts";
import { listAuthorizedApps, revokeApp } from "./clients/authorized-apps.ts";
import { deleteClient, setClientTrusted, updateClient } from "./clients/change-client.ts";
import { createClient } from "./clients/create-client.ts";
import { listOwnClients, type ManagerContext } from "./clients/find-clients.ts";
import { redirectUrisOf } from "./clients/redirect-uri.ts";
import { setPassword } from "./login/set-password.ts";
import { toScopeType } from "./scopes.ts";

const Client: ClientResolvers<Context> = {
  scopes: (client) => client.scopes.map(toScopeType),
  redirectUris: (client) => redirectUrisOf(client),
  confidential: (client) => client.secretHash !== null,
};

export const authResolvers: Resolvers = {
  Client,
  User: {
    clients: (_, __, ctx) => listOwnClients(ctx),
    client: async (_, { id }, ctx) => (await listOwnClients(ctx, id))[0],
    authorizedApps: (_, __, ctx) => listAuthorizedApps(ctx),
  },
  Mutation: {
    createClient: (_, { client }, ctx) => createClient(ctx, client, false),
    updateClient: (_, { client }, ctx) => updateClient(ctx, client),
    deleteClient: (_, { id }, ctx) => deleteClient(ctx, id),
    revokeApp: (_, { clientId }, ctx) => revokeApp(ctx, clientId).then(() => ({ success: true })),
  },
};

export const authAdminResolvers: Admin.Resolvers = {
  Client,
  Query: {
    auditEvents: (_, args, ctx) => listAuditEvents(ctx, args),
    clients: (_, { ownerId }, ctx) => listOwnClients(forOwner(ctx, ownerId)),
  },
  Mutation: {
    createClient: (_, { ownerId, client, trusted }, ctx) => createClient(forOwner(ctx, ownerId), client, !!trusted),
    updateClient: (_, { client }, ctx) => updateClient(ctx, client),
    deleteClient: (_, { id }, ctx) => deleteClient(ctx, id),
    setClientTrusted: (_, { id, trusted }, ctx) => setClientTrusted(ctx, id, trusted),
    setPassword: (_, { customerId, password, removeDevices }, ctx) =>
      setPassword(actingFor(ctx, customerId), password, !!removeDevices),
  },
};

function forOwner(ctx: Context, ownerId: string | null | undefined): ManagerContext {
  return ownerId == null ? ctx : actingFor(ctx, ownerId);
}
