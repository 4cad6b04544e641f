import { and, eq, sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { budgetOf } from "./budgets.ts";
import type { Approval } from "./check-code.ts";
import { requireSigningDevice } from "./device-signing.ts";
import { confirmationUsed, confirmationVoid, waitRefusals } from "./problems.ts";
import { codeBudgets } from "./tables.ts";

const useConfirmation = prepared((placeholder: Placeholders<{ id: string }>) =>
  orm.select({ done: sql`true` }).from(sql`use_confirmation(${placeholder.id})`),
);

/**
 * Marks the confirmation as used and commits its action, at most once. This is a confirmed write's second round trip.
 * If the action is refused, the confirmation stays open. Returns false when an earlier request did the work.
 */
export async function commitConfirmed(
  ctx: Context,
  approval: Approval,
  queries: readonly Query[],
  refusals: Refusals = {},
): Promise<boolean> {
  if (approval.isRepeat) return false;
  try {
    await ctx.db.commit(withSigner(ctx, approval, [useConfirmation({ id: approval.confirmationId }), ...queries]), {
      ...refusals,
      ...waitRefusals,
      confirmation_used: confirmationUsed,
      confirmation_void: () => confirmationVoid("confirmationId"),
    });
    return true;
  } catch (error) {
    if (error instanceof Problem && error.code === "confirmation/used") return false;
    throw error;
  }
}

/** A signature ends a run of wrong codes, as a right code does. Its device must still be paired when the batch ends. */
function withSigner(ctx: Context, { signer, action }: Approval, queries: Query[]): Query[] {
  if (!signer) return queries;
  const isItsBudget = and(eq(codeBudgets.customerId, signer.customerId), eq(codeBudgets.name, budgetOf(ctx, action)));
  return [
    orm.update(codeBudgets).set({ wrongInARow: 0 }).where(isItsBudget),
    ...queries,
    requireSigningDevice(signer.customerId, signer.deviceId),
  ];
}
