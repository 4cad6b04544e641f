import { randomBytes } from "node:crypto";
import { and, eq, gt, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import type { IdentityProof, SecondFactorInput } from "../../../generated/public.ts";
import { invalid, Problem } from "../../../platform/problem.ts";
import { fromNow, mustExist, orm, type Query } from "../../../platform/query.ts";
import { limitLogins } from "../../../platform/rate-limits.ts";
import { lockCustomerRow } from "../../customers/find-customer.ts";
import type { UserContext } from "../access.ts";
import { checkOwnPassword } from "../login/check-password.ts";
import { sha256 } from "../oauth/pkce.ts";
import { commitWithFactor, type Factor, type Purpose } from "./factors.ts";
import { identityProofs } from "./tables.ts";

const PROOF_TTL_SECONDS = 5 * 60;

export const identityPurpose = ({ token }: UserContext): Purpose => ({
  action: "identity/prove",
  subjectId: token.grantId,
});

/** Sends the SMS code for `proveIdentity`. It needs the password, because it spends the budget that logins need. */
export async function requestIdentityCode(ctx: UserContext, password: string): Promise<string> {
  await limitLogins(ctx);
  const { queries, refusals } = await checkOwnPassword(ctx, password, ctx.token.clientId);
  const summary = {
    de: "Änderungen an Ihrem Passwort, Ihren Passkeys oder Ihren Kontaktdaten",
    en: "changes to your password, passkeys or contact details",
  };
  return requestConfirmation(ctx, { ...identityPurpose(ctx), summary }, queries, refusals);
}

export async function proveIdentity(
  ctx: UserContext,
  password: string,
  input: SecondFactorInput,
): Promise<IdentityProof> {
  const factor = toFactor(input);
  await limitLogins(ctx);
  // The password commits first. Otherwise a caller who must wait could tell a right one by the factor's error.
  const { queries, refusals } = await checkOwnPassword(ctx, password, ctx.token.clientId);
  await ctx.db.commit(queries, refusals);

  const proof = randomBytes(32).toString("base64url");
  const expiresAt = new Date(Date.now() + PROOF_TTL_SECONDS * 1000);
  const stored = { hash: sha256(proof), expiresAt: fromNow(PROOF_TTL_SECONDS) };
  await commitWithFactor(ctx, factor, identityPurpose(ctx), [
    lockCustomerRow(ctx.customerId),
    orm
      .insert(identityProofs)
      .values({ grantId: ctx.token.grantId, ...stored })
      .onConflictDoUpdate({ target: identityProofs.grantId, set: stored }),
    audit(ctx, "IDENTITY_PROVED", { detail: factor.kind }),
  ]);
  return { proof, expiresAt };
}

/** Builds the check of a proof, for a batch that only reads. */
export function mustHaveProof({ token }: UserContext, proof: string): Query {
  const { grantId, hash, expiresAt } = identityProofs;
  const isValid = and(eq(grantId, token.grantId), eq(hash, sha256(proof)), gt(expiresAt, sql`now()`));
  return mustExist(
    orm.select({ grantId }).from(identityProofs).where(isValid),
    () => new Problem("security/proof-required", "it is wrong or has expired. Call proveIdentity.", { field: "proof" }),
  );
}

/** Builds the first queries of a change of credentials. The lock keeps a change from slipping past a reset. */
export function requireProof(ctx: UserContext, proof: string): Query[] {
  return [lockCustomerRow(ctx.customerId), mustHaveProof(ctx, proof)];
}

function toFactor({ confirmationId, code, passkey, recoveryCode }: SecondFactorInput): Factor {
  const given = [confirmationId, code, passkey, recoveryCode].filter((value) => value != null).length;
  if (given === 2 && confirmationId != null && code != null) return { kind: "SMS", confirmationId, code };
  if (given === 1 && passkey != null) return { kind: "PASSKEY", response: passkey };
  if (given === 1 && recoveryCode != null) return { kind: "RECOVERY_CODE", code: recoveryCode };
  throw invalid("factor", "must have confirmationId and code, or only passkey, or only recoveryCode.");
}
