import type { Resolvers } from "../../generated/admin.ts";
import { actingFor } from "../../platform/context.ts";
import { assignEntry, dismissEntry } from "./assign-entry.ts";
import { bookExternal } from "./book-external.ts";
import { claimPayment, releasePayment } from "./claims.ts";
import { findEntry, listEntries, presentEntry } from "./entries.ts";
import { createPaymentFile } from "./files/create-file.ts";
import { listPaymentFiles } from "./files/read-files.ts";

export const clearingAdminResolvers: Resolvers = {
  Query: {
    paymentFiles: (_, args, ctx) => listPaymentFiles(ctx, args),
    bankEntry: (_, { id }, ctx) => findEntry(ctx, id),
    bankEntries: (_, args, ctx) => listEntries(ctx, args),
  },
  Mutation: {
    book: async (_, { customerId, booking }, ctx) => ({
      transactionId: await bookExternal(actingFor(ctx, customerId), booking),
    }),
    createPaymentFile: (_, { debtor }, ctx) => createPaymentFile(ctx, debtor),
    claimPayment: (_, { id, reference }, ctx) => claimPayment(ctx, id, reference),
    releasePayment: (_, { id, reference }, ctx) => releasePayment(ctx, id, reference),
    assignBankEntry: (_, { id, to }, ctx) => assignEntry(ctx, id, to).then(presentEntry),
    dismissBankEntry: (_, { id, note }, ctx) => dismissEntry(ctx, id, note).then(presentEntry),
  },
};
