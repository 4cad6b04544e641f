import { and, eq, type Placeholder, type SQL, sql } from "drizzle-orm";
import { callerAddress } from "../../platform/caller-address.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import type { Results } from "../../platform/database.ts";
import { invalid, notFound } from "../../platform/problem.ts";
import { onlyRow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { declareActor } from "../audit/trail.ts";
import type { Action } from "./actions.ts";
import { budgetOf } from "./budgets.ts";
import { BLOCK_SECONDS, hashesOf, MAX_WRONG_CODES, parseCode, WRONG_GUESS } from "./code.ts";
import { selectSigningKey, stringToSign } from "./device-signing.ts";
import {
  codeEntryBlocked,
  confirmationExpired,
  confirmationUsed,
  confirmationVoid,
  triesLeft,
  wrongCode,
} from "./problems.ts";
import { badSignature, isSignatureOf, readSignature } from "./signature.ts";
import { confirmations } from "./tables.ts";

const GRAPHQL_FIELDS = { id: "confirmationId", code: "authorizationToken" };

interface Target {
  readonly confirmationId: string;
  /**
   * The caller can commit these actions, which all spend one budget. A confirmation of any other action is reported as
   * not found. A `%` stands for any text.
   */
  readonly actions: readonly [Action, ...Action[]];
  /** Errors use these names for the confirmation's id and the code. */
  readonly fields?: typeof GRAPHQL_FIELDS;
}

interface Code {
  readonly code: string | typeof WRONG_GUESS;
}

interface Signature {
  readonly deviceId: string;
  readonly signature: string;
  /** Throws if the caller may not approve this action. It runs first, so that such a caller spends no guess. */
  readonly requireAccess?: (action: Action) => void;
}

/** A proof shows that the customer approves an action. */
export type Proof = Code | Signature;
export type CodeAttempt = Target & Proof;

export interface Approval {
  readonly confirmationId: string;
  readonly action: Action;
  readonly subjectId: string;
  readonly payload: unknown;
  /** If true, the action was committed earlier. The caller returns its result and changes nothing. */
  readonly isRepeat: boolean;
  /** This is set if a device has signed. */
  readonly signer?: { readonly customerId: string; readonly deviceId: string };
}

type Outcome =
  "approved" | "unchecked" | "wrong" | "wrong_and_blocked" | "blocked" | "expired" | "void" | "exhausted" | "unknown";

interface Verdict extends Omit<Approval, "confirmationId" | "signer"> {
  readonly outcome: Outcome;
  readonly remaining: number;
  readonly deviceId: string | null;
  readonly summary: string;
}

type CheckValues = Record<"customerId" | "budget" | "id", string> &
  Record<"clientId" | "address", string | null> & { actions: readonly Action[]; hashes: string[] | null };

const callCheckConfirmation = prepared((given: Placeholders<CheckValues>) =>
  orm
    .select({
      outcome: sql<Outcome>`outcome`,
      remaining: sql<number>`remaining`,
      isRepeat: sql<boolean>`is_used`,
      action: sql<Action>`action`,
      subjectId: sql<string>`subject_id`,
      payload: sql`payload`,
      deviceId: sql<string | null>`device_id`,
      summary: sql<string>`summary`,
    })
    .from(
      sql`check_confirmation(${given.customerId}, ${given.clientId}, ${given.budget}, ${given.id}, ${given.actions},
        ${given.hashes}, ${MAX_WRONG_CODES}, ${BLOCK_SECONDS}, ${given.address})`,
    ),
);

/**
 * Checks an SMS code or a device's signature, and reads what the action needs. This is the first round trip of a
 * confirmed write. The reads must not fail on a caller's input. They share the check's transaction, so a failure would
 * roll back the count of wrong codes.
 */
export async function checkCode<const Reads extends readonly Query[]>(
  ctx: CustomerContext,
  attempt: CodeAttempt,
  reads: Reads,
): Promise<[Approval, ...Results<Reads>]> {
  if ("signature" in attempt) return checkSignature(ctx, attempt, reads);

  const code = attempt.code === WRONG_GUESS ? undefined : parseCode(attempt.code);
  const noMatch = attempt.code === WRONG_GUESS ? [] : null;
  const hashes = code ? hashesOf(ctx.keys, asUuid(attempt.confirmationId), code) : noMatch;
  const [verdict, results] = await consult(ctx, attempt, hashes, reads);

  const field = (attempt.fields ?? GRAPHQL_FIELDS).code;
  if (verdict.outcome === "unchecked") throw wrongCode(field, "A code has six digits.");
  if (verdict.outcome !== "approved") throw wrongCode(field, consequenceOf(verdict));
  return [toApproval(attempt, verdict), ...results];
}

/** A signature cannot be guessed, so it is verified outside the lock. A bad one is then counted as a wrong code. */
async function checkSignature<const Reads extends readonly Query[]>(
  ctx: CustomerContext,
  attempt: Target & Signature,
  reads: Reads,
): Promise<[Approval, ...Results<Reads>]> {
  const { signature } = attempt;
  const signer = { customerId: ctx.customerId, deviceId: asUuid(attempt.deviceId) };
  const selectKey = selectSigningKey(signer.customerId, signer.deviceId);
  const [verdict, [[device], ...results]] = await consult(ctx, attempt, null, [selectKey, ...reads]);
  attempt.requireAccess?.(verdict.action);
  if (!device) throw notFound("device", "deviceId");
  if (verdict.deviceId !== signer.deviceId) throw invalid("deviceId", "is not the device that was asked to sign this.");
  if (readSignature(signature).length === 0) throw badSignature(signature, "stringToSign");

  const text = stringToSign({ ...verdict, ...signer, id: asUuid(attempt.confirmationId) });
  if (await isSignatureOf(text, signature, device.publicKey))
    return [{ ...toApproval(attempt, verdict), signer }, ...(results as Results<Reads>)];

  const [counted] = await consult(ctx, attempt, [], []);
  throw badSignature(signature, "stringToSign", consequenceOf(counted));
}

/** Calls `check_confirmation`, and throws if no proof could make the confirmation usable. */
async function consult<const Reads extends readonly Query[]>(
  ctx: CustomerContext,
  { confirmationId, actions, fields = GRAPHQL_FIELDS }: Target,
  hashes: string[] | null,
  reads: Reads,
): Promise<[Verdict, Results<Reads>]> {
  const check = callCheckConfirmation({
    customerId: ctx.customerId,
    clientId: ctx.actor.clientId ?? null,
    budget: budgetOf(ctx, actions[0]),
    id: asUuid(confirmationId),
    actions,
    hashes,
    address: callerAddress(ctx),
  });
  const [, checked, ...results] = await ctx.db.commit([declareActor(ctx), check, ...reads]);

  const verdict = onlyRow(checked);
  if (verdict.outcome === "blocked") throw codeEntryBlocked(verdict.remaining);
  if (verdict.outcome === "unknown") throw notFound("confirmation", fields.id);
  if (verdict.outcome === "void") throw confirmationVoid(fields.id);
  if (verdict.outcome === "expired") throw confirmationExpired(fields.id);
  if (verdict.outcome === "exhausted") throw confirmationUsed();
  return [verdict, results as Results<Reads>];
}

function toApproval({ confirmationId }: Target, { action, subjectId, payload, isRepeat }: Verdict): Approval {
  return { confirmationId: asUuid(confirmationId), action, subjectId, payload, isRepeat };
}

function consequenceOf({ outcome, remaining }: Verdict): string {
  return triesLeft(remaining, outcome === "wrong_and_blocked");
}

/** Builds a subselect for the id of a confirmation's subject. Use it in the reads of `checkCode`. */
export function subjectOf(customerId: string | Placeholder, confirmationId: string | Placeholder): SQL {
  const id = typeof confirmationId === "string" ? asUuid(confirmationId) : confirmationId;
  const subject = orm
    .select({ id: confirmations.subjectId })
    .from(confirmations)
    .where(and(eq(confirmations.id, id), eq(confirmations.customerId, customerId)));
  return sql`${subject}`;
}
