import type { Proof } from "../../core/confirmations/check-code.ts";
import { listOpenSubjects } from "../../core/confirmations/open-confirmations.ts";
import type { ConfirmationRequest } from "../../core/confirmations/request-confirmation.ts";
import type * as Admin from "../../generated/admin.ts";
import type {
  MutationConfirmTransferArgs,
  MutationCreateTransferArgs,
  Resolvers,
  SepaTransferStatus,
} from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";
import { confirmBatch, findBatch } from "./batches.ts";
import { cancelTransfer } from "./cancel-transfer.ts";
import { confirmCancellation, confirmTransfer } from "./confirm-transfer.ts";
import { createBatch, createTransfer } from "./create-transfer.ts";
import { isPaymentOverdue, isTransferOverdue } from "./instant/answers.ts";
import { confirmLimits, readLimits, setLimits } from "./instant/limits.ts";
import { findPayment, listPayments, returnPayment, settlePayments } from "./payments/operate.ts";
import { findTransfer, listSuggestions, listTransfers, listUnfinishedTransfers } from "./read-transfers.ts";
import type { Transfer } from "./tables.ts";
import { updateTransfer } from "./update-transfer.ts";

const amount = (row: { amountCents: number }): number => row.amountCents;
const requestOrTransfer = {
  __resolveType: (result: Transfer | ConfirmationRequest) =>
    "confirmationId" in result ? "ConfirmationRequest" : "Transfer",
};

export const transferResolvers: Resolvers = {
  User: {
    unfinishedTransfers: (_, __, ctx) => listUnfinishedTransfers(ctx),
  },
  Account: {
    transfer: (_, { id, type }, ctx) => findTransfer(ctx, id, type),
    transfers: (_, args, ctx) => listTransfers(ctx, args),
    batchTransfer: (_, { id }, ctx) => findBatch(ctx, id),
    unfinishedBatchIds: (_, __, ctx) => listOpenSubjects(ctx, "batch/create"),
    transferSuggestions: (_, __, ctx) => listSuggestions(ctx),
    offersInstantTransfers: (_, __, ctx) => ctx.config.instantTransfers,
    instantLimits: (_, __, ctx) => readLimits(ctx),
  },
  Mutation: {
    createTransfer: (_, args, ctx) => createTransfer(ctx, args.transfer, signingDeviceOf(args)),
    confirmTransfer: (_, args, ctx) => confirmTransfer(ctx, confirmationIdOf(args), proofOf(args)),
    createTransfers: (_, args, ctx) => createBatch(ctx, args.transfers, args.skipPayeeCheck ?? false),
    confirmTransfers: (_, args, ctx) => confirmBatch(ctx, args.confirmationId, args.authorizationToken),
    updateTransfer: (_, args, ctx) => updateTransfer(ctx, args.transfer, signingDeviceOf(args)),
    cancelTransfer: (_, args, ctx) => cancelTransfer(ctx, args.id, args.type, signingDeviceOf(args)),
    confirmCancelTransfer: (_, args, ctx) => confirmCancellation(ctx, args.type, args.confirmationId, proofOf(args)),
    setInstantLimits: (_, args, ctx) => setLimits(ctx, args.limits, signingDeviceOf(args)),
    confirmInstantLimits: (_, args, ctx) => confirmLimits(ctx, args.confirmationId, proofOf(args)),
  },
  ConfirmationRequest: { id: (request) => request.confirmationId },
  ConfirmationRequestOrTransfer: requestOrTransfer,
  UpdateTransferResult: requestOrTransfer,
  Transfer: { amount, isOverdue: isTransferOverdue },
  SepaTransfer: { amount, status: (transfer) => transfer.status as SepaTransferStatus },
  UnfinishedTransfer: { amount, purpose: (transfer) => transfer.purpose ?? "" },
};

export const paymentAdminResolvers: Admin.Resolvers = {
  Query: {
    payment: (_, { id }, ctx) => findPayment(ctx, id),
    payments: (_, args, ctx) => listPayments(ctx, args),
  },
  Mutation: {
    settlePayments: (_, { ids }, ctx) => settlePayments(ctx, ids),
    returnPayment: (_, { id, reason }, ctx) => returnPayment(ctx, id, reason),
  },
  Payment: { amount, isOverdue: isPaymentOverdue, customerId: (payment) => payment.accountId },
};

function confirmationIdOf({ confirmationId, transferId }: MutationConfirmTransferArgs): string {
  const id = confirmationId ?? transferId;
  if (id == null) throw invalid("confirmationId", "is missing.");
  if (transferId != null && transferId !== id)
    throw invalid("transferId", "differs from confirmationId. Give only one.");
  return id;
}

function signingDeviceOf({
  deliveryMethod,
  deviceId,
}: Omit<MutationCreateTransferArgs, "transfer">): string | undefined {
  if (deliveryMethod !== "DEVICE_SIGNING") return undefined;
  if (deviceId == null) throw invalid("deviceId", "is missing. DEVICE_SIGNING needs it.");
  return deviceId;
}

function proofOf({ authorizationToken: code, deviceId, signature }: MutationConfirmTransferArgs): Proof {
  if (signature == null) {
    if (code == null) throw invalid("authorizationToken", "is missing. Give it, or a deviceId and a signature.");
    return { code };
  }
  if (code != null) throw invalid("signature", "must not come with an authorizationToken. Give only one.");
  if (deviceId == null) throw invalid("deviceId", "is missing. A signature needs it.");
  return { deviceId, signature };
}
