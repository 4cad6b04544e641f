import type { Resolvers } from "../../../generated/admin.ts";
import { claimPayment, releasePayment } from "./claims.ts";
import { createPaymentFile } from "./create-file.ts";
import { listPaymentFiles } from "./read-files.ts";

export const paymentFileResolvers: Resolvers = {
  Query: {
    paymentFiles: (_, args, ctx) => listPaymentFiles(ctx, args),
  },
  Mutation: {
    createPaymentFile: (_, { debtor }, ctx) => createPaymentFile(ctx, debtor),
    claimPayment: (_, { id, reference }, ctx) => claimPayment(ctx, id, reference),
    releasePayment: (_, { id, reference }, ctx) => releasePayment(ctx, id, reference),
  },
};
