import { eq } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { checkCode } from "../../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../../core/confirmations/commit-confirmed.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { notFound } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import { requireUncommonPassword } from "../../customers/common-passwords.ts";
import { alreadyTaken } from "../../customers/create-customer.ts";
import { loadProfile, normalizeEmail } from "../../customers/profile.ts";
import { customers } from "../../customers/tables.ts";
import type { UserContext } from "../access.ts";
import { replacePassword } from "../login/set-password.ts";
import { mustHaveProof, requireProof } from "./identity-proof.ts";

// Triggers in customers/contact-changes.sql void the open codes and tell the user of a new address or number.

const ACTION = "number/change";

export async function changePassword(ctx: UserContext, proof: string, password: string): Promise<void> {
  const [, { email }] = await Promise.all([ctx.db.read(mustHaveProof(ctx, proof)), loadProfile(ctx)]);
  requireUncommonPassword(password, email);
  await ctx.db.commit([
    ...requireProof(ctx, proof),
    ...replacePassword(ctx, { email, password, keptGrantId: ctx.token.grantId }),
    audit(ctx, "PASSWORD_SET"),
  ]);
}

export async function changeEmail(ctx: UserContext, proof: string, email: string): Promise<void> {
  await ctx.db.commit(
    [
      ...requireProof(ctx, proof),
      requireUnlocked(ctx.customerId),
      orm
        .update(customers)
        .set({ email, login: normalizeEmail(email) })
        .where(eq(customers.id, ctx.customerId)),
      audit(ctx, "EMAIL_CHANGED"),
    ],
    { customers_login_unique: () => alreadyTaken("email") },
  );
}

/** Sends a code to the new number, and returns the id of its confirmation. */
export function changeMobileNumber(ctx: UserContext, proof: string, mobileNumber: string): Promise<string> {
  return requestConfirmation(
    ctx,
    {
      action: ACTION,
      subjectId: ctx.token.grantId,
      payload: { mobileNumber },
      to: mobileNumber,
      summary: { de: "diese Nummer als neue Mobilnummer Ihres Kontos", en: "this as your account's new mobile number" },
    },
    [...requireProof(ctx, proof), requireUnlocked(ctx.customerId)],
  );
}

export async function confirmMobileNumber(
  ctx: UserContext,
  proof: string,
  confirmationId: string,
  code: string,
): Promise<void> {
  // The proof is checked before the code, so that a token alone cannot spend the user's guesses.
  await ctx.db.read(mustHaveProof(ctx, proof));
  const fields = { id: "confirmationId", code: "code" };
  const [approval] = await checkCode(ctx, { confirmationId, code, actions: [ACTION], fields }, []);
  if (approval.subjectId !== ctx.token.grantId) throw notFound("confirmation", fields.id);

  await commitConfirmed(ctx, approval, [
    ...requireProof(ctx, proof),
    requireUnlocked(ctx.customerId),
    orm
      .update(customers)
      .set({ mobileNumber: (approval.payload as { mobileNumber: string }).mobileNumber })
      .where(eq(customers.id, ctx.customerId)),
    audit(ctx, "MOBILE_NUMBER_CHANGED"),
  ]);
}
