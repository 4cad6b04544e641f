import type { Resolvers } from "../generated/admin.ts";
import { actingFor } from "../platform/context.ts";
import { bookExternal } from "./book-external.ts";

export const clearingAdminResolvers: Resolvers = {
  Mutation: {
    book: async (_, { customerId, booking }, ctx) => ({
      transactionId: await bookExternal(actingFor(ctx, customerId), booking),
    }),
  },
};
