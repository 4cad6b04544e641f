import { sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import type { Approval } from "./check-code.ts";
import { confirmationVoid } from "./problems.ts";

const useConfirmation = prepared((placeholder: Placeholders<{ id: string }>) =>
  orm.select({ done: sql`true` }).from(sql`use_confirmation(${placeholder.id})`),
);

/**
 * Marks the confirmation as used and commits its action, at most once. This is a confirmed write's second round trip.
 * If the action is refused, the confirmation stays open. Returns false when an earlier request did the work.
 */
export async function commitConfirmed(
  { db }: Context,
  approval: Approval,
  queries: readonly Query[],
  refusals: Refusals = {},
): Promise<boolean> {
  if (approval.isRepeat) return false;
  try {
    await db.commit([useConfirmation({ id: approval.confirmationId }), ...queries], {
      ...refusals,
      confirmation_used: () => new Problem("confirmation/used", "The confirmation has been used."),
      confirmation_void: () => confirmationVoid("confirmationId"),
    });
    return true;
  } catch (error) {
    if (error instanceof Problem && error.code === "confirmation/used") return false;
    throw error;
  }
}
