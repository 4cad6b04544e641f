import { eq, sql } from "drizzle-orm";
import { audit } from "../../../core/audit/trail.ts";
import { checkCode, type Proof } from "../../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../../core/confirmations/commit-confirmed.ts";
import { voidConfirmations } from "../../../core/confirmations/open-confirmations.ts";
import { requestCodeOrSignature } from "../../../core/confirmations/request-confirmation.ts";
import { requireUnlocked } from "../../../core/ledger/require-unlocked.ts";
import { accounts } from "../../../core/ledger/tables.ts";
import { euros, type MessageText } from "../../../core/messaging/text.ts";
import type { InstantLimits, InstantLimitsChange, InstantLimitsInput } from "../../../generated/public.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { invalid } from "../../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../../platform/query.ts";
import { instantLimits } from "./tables.ts";

type Limits = Record<"perTransfer" | "perDay", number | null>;

const ACTION = "transfer/limits";
const NAMES = ["perTransfer", "perDay"] as const;

export async function readLimits({ db, customerId }: CustomerContext): Promise<InstantLimits & Limits> {
  return onlyRow(await db.read(selectLimits(customerId)));
}

/** Lowers the limits at once, or asks for approval if one of them rises. */
export async function setLimits(
  ctx: CustomerContext,
  input: InstantLimitsInput,
  deviceId: string | undefined,
): Promise<InstantLimitsChange> {
  if (NAMES.every((name) => input[name] === undefined)) throw invalid("limits", "names nothing to change.");
  const current = await readLimits(ctx);
  const { perTransfer = current.perTransfer, perDay = current.perDay } = input;
  const wanted = { perTransfer, perDay };

  if (NAMES.some((name) => (wanted[name] ?? Infinity) > (current[name] ?? Infinity))) {
    // The confirmation stores both limits, so that it approves exactly what its SMS said.
    const summary = describeLimits(wanted);
    const toConfirm = { action: ACTION, subjectId: ctx.customerId, payload: wanted, summary, deviceId } as const;
    return { ...(await requestCodeOrSignature(ctx, toConfirm, [requireUnlocked(ctx.customerId)])), limits: current };
  }
  return {
    limits: onlyRow(await ctx.db.commitAndRead(saveLimits(ctx, wanted, "lower"), selectLimits(ctx.customerId))),
  };
}

export async function confirmLimits(
  ctx: CustomerContext,
  confirmationId: string,
  proof: Proof,
): Promise<InstantLimits> {
  const attempt = { confirmationId, actions: [ACTION], ...proof } as const;
  const [approval, current] = await checkCode(ctx, attempt, [selectLimits(ctx.customerId)]);
  const approved = approval.payload as Limits;
  await commitConfirmed(ctx, approval, [requireUnlocked(ctx.customerId), ...saveLimits(ctx, approved, "replace")]);
  return { ...onlyRow(current), ...(!approval.isRepeat && approved) };
}

function selectLimits(customerId: string): Query<(InstantLimits & Limits)[]> {
  return orm
    .select({
      perTransfer: instantLimits.perTransferCents,
      perDay: instantLimits.perDayCents,
      usedToday: sql`instant_cents_today(accounts)`.mapWith(Number),
    })
    .from(accounts)
    .leftJoin(instantLimits, eq(instantLimits.accountId, accounts.id))
    .where(eq(accounts.id, customerId));
}

/** `lower` cannot raise a limit, even if another request has lowered it further since the read. */
function saveLimits(ctx: CustomerContext, limits: Limits, how: "lower" | "replace"): Query[] {
  const values = { perTransferCents: limits.perTransfer, perDayCents: limits.perDay };
  const lowered = {
    perTransferCents: sql`least(${instantLimits.perTransferCents}, excluded.per_transfer_cents)`,
    perDayCents: sql`least(${instantLimits.perDayCents}, excluded.per_day_cents)`,
  };
  return [
    // An earlier request's code would undo this change.
    voidConfirmations(ctx.customerId, ACTION, ctx.customerId),
    orm
      .insert(instantLimits)
      .values({ accountId: ctx.customerId, ...values })
      .onConflictDoUpdate({ target: instantLimits.accountId, set: how === "lower" ? lowered : values }),
    audit(ctx, "INSTANT_LIMITS_CHANGED", { detail: describeLimits(limits).en }),
  ];
}

function describeLimits({ perTransfer, perDay }: Limits): MessageText {
  const describe = (cents: number | null): MessageText =>
    cents === null ? { de: "kein Limit", en: "no limit" } : euros(cents);
  const [each, daily] = [describe(perTransfer), describe(perDay)];
  return {
    de: `neue Limits für Echtzeitüberweisungen: ${each.de} je Überweisung, ${daily.de} je Tag`,
    en: `new limits for instant transfers: ${each.en} for each transfer, ${daily.en} for each day`,
  };
}
