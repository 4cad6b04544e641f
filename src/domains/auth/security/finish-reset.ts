import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import { customerActor } from "../../../platform/actor.ts";
import { actingAs, actingFor, type Context } from "../../../platform/context.ts";
import { invalid, Problem } from "../../../platform/problem.ts";
import { mustExist, orm, type Query } from "../../../platform/query.ts";
import { requireUncommonPassword } from "../../customers/common-passwords.ts";
import { lockCustomerRow } from "../../customers/find-customer.ts";
import { customers } from "../../customers/tables.ts";
import { devices } from "../devices/tables.ts";
import { replacePassword } from "../login/set-password.ts";
import { sha256 } from "../oauth/pkce.ts";
import { commitWithFactor, type Factor, type Purpose } from "./factors.ts";
import { type HeldFactors, heldFactors } from "./held-factors.ts";
import { selectPaymentsWait, startPaymentsWait } from "./payments-wait.ts";
import { newReset } from "./start-reset.ts";
import { type PasswordReset, passkeys, passwordResets, recoveryCodes } from "./tables.ts";

export interface OpenReset extends PasswordReset, HeldFactors {
  readonly email: string;
  readonly mobileNumber: string;
}

export const resetPurpose = ({ id }: OpenReset): Purpose => ({ action: "password/reset", subjectId: id });

const isOpen = (hash: string): SQL | undefined =>
  and(eq(passwordResets.hash, hash), gt(passwordResets.expiresAt, sql`now()`));

function linkInvalid(): Problem {
  return new Problem("security/link-invalid", "The link is wrong, has expired or has been used.");
}

export async function findReset({ db }: Context, secret: string, isVerified: boolean): Promise<OpenReset> {
  const [found] = await db.read(
    orm
      .select({ reset: passwordResets, email: customers.email, mobileNumber: customers.mobileNumber, ...heldFactors })
      .from(passwordResets)
      .innerJoin(customers, eq(customers.id, passwordResets.customerId))
      .where(isOpen(sha256(secret))),
  );
  if (found?.reset.isVerified !== isVerified) throw linkInvalid();
  const { reset, ...customer } = found;
  return { ...reset, ...customer };
}

/** Says which factors may follow the first besides an SMS. They must be of another kind, and a link takes only an SMS. */
export function otherFactorsOf({ firstFactor, hasPasskey, hasRecoveryCode }: OpenReset): HeldFactors {
  return {
    hasPasskey: hasPasskey && firstFactor === "RECOVERY_CODE",
    hasRecoveryCode: hasRecoveryCode && firstFactor === "PASSKEY",
  };
}

export async function sendResetCode(ctx: Context, reset: OpenReset): Promise<void> {
  const id = crypto.randomUUID();
  const summary = { de: "ein neues Passwort für Ihr Konto", en: "a new password for your account" };
  await requestConfirmation(actingFor(ctx, reset.customerId), { id, ...resetPurpose(reset), summary }, [
    ...requireOpen(reset),
    orm.update(passwordResets).set({ confirmationId: id }).where(eq(passwordResets.hash, reset.hash)),
  ]);
}

/** Takes the second factor, and returns the secret with which the password can be set. */
export async function verifyReset(base: Context, reset: OpenReset, factor: Factor): Promise<string> {
  const others = otherFactorsOf(reset);
  const isAllowed = { SMS: true, PASSKEY: others.hasPasskey, RECOVERY_CODE: others.hasRecoveryCode };
  if (!isAllowed[factor.kind]) throw invalid("factor", "cannot be the second factor of this reset.");

  const ctx = actingFor(base, reset.customerId);
  const { secret, query } = newReset(ctx, { firstFactor: reset.firstFactor, isVerified: true });
  await commitWithFactor(ctx, factor, resetPurpose(reset), [...requireOpen(reset), query]);
  return secret;
}

/** Sets the password of a verified reset. Returns until when payments must wait, if they must. */
export async function finishReset(base: Context, reset: OpenReset, password: string): Promise<Date | undefined> {
  const { customerId, email, firstFactor } = reset;
  requireUncommonPassword(password, email);
  const ctx = actingAs(actingFor(base, customerId), customerActor(customerId));
  // The operator's link is for someone who has lost their factors, so another person may hold them now.
  const startOver = [
    orm.delete(passkeys).where(eq(passkeys.customerId, customerId)),
    orm.delete(recoveryCodes).where(eq(recoveryCodes.customerId, customerId)),
    orm.delete(devices).where(eq(devices.customerId, customerId)),
    startPaymentsWait(customerId),
  ];

  const [wait] = await ctx.db.commitAndRead(
    [
      ...requireOpen(reset),
      ...replacePassword(ctx, { email, password }),
      ...(firstFactor === "RECOVERY_LINK" ? startOver : []),
      audit(ctx, "PASSWORD_SET", { detail: `after ${firstFactor}` }),
    ],
    selectPaymentsWait(customerId),
  );
  return wait?.until ?? undefined;
}

function requireOpen({ customerId, hash }: OpenReset): Query[] {
  const open = orm.select({ id: passwordResets.id }).from(passwordResets).where(isOpen(hash));
  return [lockCustomerRow(customerId), mustExist(open, linkInvalid)];
}
