import type * as Admin from "../../generated/admin.ts";
import type { ClientResolvers, Resolvers } from "../../generated/public.ts";
import { actingFor, type Context } from "../../platform/context.ts";
import { toScopeType } from "../scopes.ts";
import { createClient } from "./create-client.ts";

const Client: ClientResolvers<Context> = {
  scopes: (client) => client.scopes.map(toScopeType),
  confidential: (client) => client.secretHash !== null,
};

export const clientResolvers: Resolvers = { Client };

export const clientAdminResolvers: Admin.Resolvers = {
  Client,
  Mutation: {
    createClient: (_, { ownerId, client, trusted }, ctx) => createClient(actingFor(ctx, ownerId), client, !!trusted),
  },
};
