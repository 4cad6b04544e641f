import { and, eq, lt, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import type { Action } from "../../../core/confirmations/actions.ts";
import { checkCode } from "../../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../../core/confirmations/commit-confirmed.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, orm, type Query } from "../../../platform/query.ts";
import { queueSecurityMessage } from "../../customers/security-message.ts";
import { hashRecoveryCode } from "./recovery-code.ts";
import { type Passkey, passkeys, recoveryCodes } from "./tables.ts";
import { passkeyRefused, verifySignature } from "./webauthn.ts";

/** These second factors need no SMS. */
export type HeldFactor =
  { readonly kind: "PASSKEY"; readonly response: string } | { readonly kind: "RECOVERY_CODE"; readonly code: string };

export type SmsFactor = { readonly kind: "SMS"; readonly confirmationId: string; readonly code: string };
export type Factor = HeldFactor | SmsFactor;

/** A factor is given for one action on one subject, and passes no other. */
export interface Purpose {
  readonly action: Action;
  readonly subjectId: string;
}

export const purposeText = ({ action, subjectId }: Purpose): string => `${action} ${subjectId}`;

export function selectPasskeys(customerId: string): Query<Passkey[]> {
  return orm.select().from(passkeys).where(eq(passkeys.customerId, customerId)).orderBy(passkeys.createdAt);
}

/** Checks a second factor, and commits the queries together with its use. */
export async function commitWithFactor(
  ctx: CustomerContext,
  factor: Factor,
  purpose: Purpose,
  queries: readonly Query[],
): Promise<void> {
  if (factor.kind !== "SMS") {
    await ctx.db.commit([...queries, ...(await spendFactor(ctx, factor, purpose)).queries]);
    return;
  }
  const fields = { id: "confirmationId", code: "code" };
  const [approval] = await checkCode(ctx, { ...factor, actions: [purpose.action], fields }, []);
  if (approval.subjectId !== purpose.subjectId) throw notFound("confirmation", fields.id);
  if (!(await commitConfirmed(ctx, approval, queries))) {
    throw new Problem("confirmation/used", "The code has been used. Ask for a new one.");
  }
}

/** Builds the queries that use a factor up. It has not passed until they commit, because they hold its last check. */
export async function spendFactor(
  ctx: CustomerContext,
  factor: HeldFactor,
  purpose: Purpose,
): Promise<{ queries: Query[]; passkeyId?: string }> {
  if (factor.kind === "RECOVERY_CODE") return { queries: spendRecoveryCode(ctx, factor.code, purpose) };

  const candidates = await ctx.db.read(selectPasskeys(ctx.customerId));
  const { id, counter, lastChallengeAt } = await verifySignature(
    ctx,
    purposeText(purpose),
    factor.response,
    candidates,
  );
  const use = orm
    .update(passkeys)
    .set({ counter, lastChallengeAt, lastUsedAt: sql`now()` })
    .where(and(eq(passkeys.id, id), lt(passkeys.lastChallengeAt, lastChallengeAt)));
  return { queries: [mustMatch(use.returning(), passkeyRefused)], passkeyId: id };
}

function spendRecoveryCode(ctx: CustomerContext, code: string, { action }: Purpose): Query[] {
  const { customerId } = ctx;
  const thisCode = and(
    eq(recoveryCodes.customerId, customerId),
    eq(recoveryCodes.hash, hashRecoveryCode(customerId, code)),
  );
  return [
    mustMatch(
      orm.delete(recoveryCodes).where(thisCode).returning(),
      () => new Problem("security/wrong-recovery-code", "The recovery code is wrong, or has been used."),
    ),
    audit(ctx, "RECOVERY_CODE_USED", { detail: action }),
    queueSecurityMessage(ctx, {
      de: "Einer Ihrer Wiederherstellungscodes wurde verwendet.",
      en: "One of your recovery codes was used.",
    }),
  ];
}
