import type { Action } from "../core/confirmations/actions.ts";
import { checkCode } from "../core/confirmations/check-code.ts";
import { askDeviceToSign, findOwnConfirmation } from "../core/confirmations/open-confirmations.ts";
import type { MutationConfirmChangeRequestArgs, Resolvers } from "../generated/public.ts";
import { notFound } from "../platform/problem.ts";
import { authorize, type UserContext } from "./auth/access.ts";
import { commitPinChange } from "./cards/pin.ts";
import { retryIfOrderChanged } from "./transfers/change-order.ts";
import { commitApprovedOrder, selectOrderToConfirm } from "./transfers/confirm-transfer.ts";

const FIELDS = { id: "changeRequestId", code: "signature" };
const ORDER_ACTIONS = ["transfer/create", "transfer/update", "transfer/cancel"] as const;

const isPinChange = (action: Action): boolean => action.startsWith("card/pin/");

/** A change request is a confirmation of an order, a change to one or a PIN, which a device approves by its id alone. */
export const changeRequestResolvers: Resolvers = {
  Mutation: {
    async authorizeChangeRequest(_, { changeRequestId, deviceId }, ctx) {
      const confirmation = await findOwnConfirmation(ctx, changeRequestId);
      if (!confirmation) throw notFound("confirmation", FIELDS.id);
      requireScopeOf(ctx, confirmation.action);
      return { stringToSign: await askDeviceToSign(ctx, confirmation, deviceId, FIELDS.id) };
    },
    async confirmChangeRequest(_, args, ctx) {
      await retryIfOrderChanged(() => confirmChangeRequest(ctx, args));
      return { success: true };
    },
  },
};

async function confirmChangeRequest(
  ctx: UserContext,
  { changeRequestId: confirmationId, deviceId, signature }: MutationConfirmChangeRequestArgs,
): Promise<void> {
  const requireAccess = (action: Action): void => requireScopeOf(ctx, action);
  const [approval, orders] = await checkCode(
    ctx,
    { confirmationId, deviceId, signature, requireAccess, actions: [...ORDER_ACTIONS, "card/pin/%"], fields: FIELDS },
    [selectOrderToConfirm(ctx, confirmationId)],
  );
  await (isPinChange(approval.action) ? commitPinChange(ctx, approval) : commitApprovedOrder(ctx, approval, orders));
}

function requireScopeOf({ token }: UserContext, action: Action): void {
  if (isPinChange(action)) authorize(token, { scope: "accounts" });
  else if (ORDER_ACTIONS.some((known) => known === action)) authorize(token, { scope: "transfers" });
  else throw notFound("confirmation", FIELDS.id);
}
