import { and, eq, type Placeholder, type SQL, sql } from "drizzle-orm";
import { callerAddress } from "../../platform/caller-address.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import type { Results } from "../../platform/database.ts";
import { notFound } from "../../platform/problem.ts";
import { onlyRow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { declareActor } from "../audit/trail.ts";
import type { Action } from "./actions.ts";
import { BLOCK_SECONDS, hashesOf, MAX_WRONG_CODES } from "./code.ts";
import { codeEntryBlocked, confirmationExpired, confirmationVoid, wrongCode } from "./problems.ts";
import { confirmations } from "./tables.ts";

const GRAPHQL_FIELDS = { id: "confirmationId", code: "authorizationToken" };

export interface CodeAttempt {
  readonly confirmationId: string;
  readonly code: string;
  /** The caller can commit these actions. A confirmation of any other action is reported as not found. */
  readonly actions: readonly Action[];
  /** Errors use these names for the confirmation's id and the code. */
  readonly fields?: typeof GRAPHQL_FIELDS;
}

export interface Approval {
  readonly confirmationId: string;
  readonly action: Action;
  readonly subjectId: string;
  readonly payload: unknown;
  /** If true, the action was committed earlier. The caller returns its result and changes nothing. */
  readonly isRepeat: boolean;
}

type Outcome = "approved" | "used" | "wrong" | "blocked" | "expired" | "void" | "unknown";
type CheckValues = {
  customerId: string;
  id: string;
  actions: readonly Action[];
  hashes: string[];
  address: string | null;
};

const callCheckCode = prepared((placeholder: Placeholders<CheckValues>) =>
  orm
    .select({
      outcome: sql<Outcome>`outcome`,
      remaining: sql<number>`remaining`,
      action: sql<Action>`action`,
      subjectId: sql<string>`subject_id`,
      payload: sql`payload`,
    })
    .from(
      sql`check_code(${placeholder.customerId}, ${placeholder.id}, ${placeholder.actions}, ${placeholder.hashes}, ${MAX_WRONG_CODES}, ${BLOCK_SECONDS}, ${placeholder.address})`,
    ),
);

/**
 * Checks an SMS code and reads what the action needs. This is the first round trip of a confirmed write.
 * The reads must not fail on a caller's input. They share the check's transaction, so a failure would roll back the
 * count of wrong codes.
 */
export async function checkCode<const Reads extends readonly Query[]>(
  ctx: CustomerContext,
  attempt: CodeAttempt,
  reads: Reads,
): Promise<[Approval, ...Results<Reads>]> {
  const { db, keys, customerId } = ctx;
  const fields = attempt.fields ?? GRAPHQL_FIELDS;
  const id = asUuid(attempt.confirmationId);
  const hashes = hashesOf(keys, id, attempt.code.trim());
  const [, checked, ...results] = await db.commit([
    declareActor(ctx),
    callCheckCode({ customerId, id, actions: attempt.actions, hashes, address: callerAddress(ctx) }),
    ...reads,
  ]);

  const { outcome, remaining, action, subjectId, payload } = onlyRow(checked);
  if (outcome === "blocked") throw codeEntryBlocked(remaining);
  if (outcome === "unknown") throw notFound("confirmation", fields.id);
  if (outcome === "void") throw confirmationVoid(fields.id);
  if (outcome === "expired") throw confirmationExpired(fields.id);
  if (outcome === "wrong") throw wrongCode(fields.code, remaining);

  const approval = { confirmationId: id, action, subjectId, payload, isRepeat: outcome === "used" };
  return [approval, ...(results as Results<Reads>)];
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
