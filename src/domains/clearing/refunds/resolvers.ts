import type { Resolvers } from "../../../generated/public.ts";
import { refundDirectDebit } from "./refund-direct-debit.ts";

export const refundResolvers: Resolvers = {
  Mutation: {
    async refundDirectDebit(_, { transactionId }, ctx) {
      await refundDirectDebit(ctx, transactionId);
      return { success: true };
    },
  },
};
