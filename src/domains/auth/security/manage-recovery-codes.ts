import { eq } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { queueSecurityMessage } from "../../customers/security-message.ts";
import type { UserContext } from "../access.ts";
import { endWhatFactorsBegan } from "./end-access.ts";
import { requireProof } from "./identity-proof.ts";
import { hashRecoveryCode, newRecoveryCode } from "./recovery-code.ts";
import { recoveryCodes } from "./tables.ts";

const CODES_IN_A_SET = 10;

export async function createRecoveryCodes(ctx: UserContext, proof: string): Promise<string[]> {
  const { db, customerId } = ctx;
  const codes = Array.from({ length: CODES_IN_A_SET }, newRecoveryCode);
  await db.commit([
    ...requireProof(ctx, proof),
    requireUnlocked(customerId),
    ...deleteCodes(ctx),
    orm.insert(recoveryCodes).values(codes.map((code) => ({ customerId, hash: hashRecoveryCode(customerId, code) }))),
    audit(ctx, "RECOVERY_CODES_CREATED"),
    queueSecurityMessage(ctx, {
      de: "Für Ihr Konto wurden neue Wiederherstellungscodes erstellt.",
      en: "New recovery codes were created for your account.",
    }),
  ]);
  return codes;
}

export async function removeRecoveryCodes(ctx: UserContext, proof: string): Promise<void> {
  await ctx.db.commit([
    ...requireProof(ctx, proof),
    ...deleteCodes(ctx),
    audit(ctx, "RECOVERY_CODES_REMOVED"),
    queueSecurityMessage(ctx, {
      de: "Ihre Wiederherstellungscodes wurden entfernt.",
      en: "Your recovery codes were removed.",
    }),
  ]);
}

function deleteCodes(ctx: UserContext): Query[] {
  return [orm.delete(recoveryCodes).where(eq(recoveryCodes.customerId, ctx.customerId)), ...endWhatFactorsBegan(ctx)];
}
