import type { MutationConfirmTransferArgs, Resolvers } from "../generated/public.ts";
import { invalid } from "../platform/problem.ts";
import { confirmTransfer } from "./confirm-transfer.ts";
import { createTransfer } from "./create-transfer.ts";
import { findTransfer, listTransfers } from "./read-transfers.ts";

export const transferResolvers: Resolvers = {
  Account: {
    transfer: (_, { id, type }, ctx) => findTransfer(ctx, id, type),
    transfers: (_, args, ctx) => listTransfers(ctx, args),
  },
  Mutation: {
    createTransfer: async (_, { transfer }, ctx) => ({ confirmationId: await createTransfer(ctx, transfer) }),
    confirmTransfer: (_, args, ctx) => confirmTransfer(ctx, confirmationIdOf(args), args.authorizationToken),
  },
  ConfirmationRequest: {
    id: (request) => request.confirmationId,
  },
  Transfer: {
    amount: (transfer) => transfer.amountCents,
  },
};

function confirmationIdOf({ confirmationId, transferId }: MutationConfirmTransferArgs): string {
  const id = confirmationId ?? transferId;
  if (id == null) throw invalid("confirmationId", "is missing.");
  if (transferId != null && transferId !== id)
    throw invalid("transferId", "differs from confirmationId. Give only one.");
  return id;
}
