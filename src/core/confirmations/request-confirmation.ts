import { sql } from "drizzle-orm";
import type { CustomerContext } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { fromNow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { limitSms, queueMessage, smsRefusals } from "../messaging/outbox.ts";
import type { MessageText } from "../messaging/text.ts";
import type { Action } from "./actions.ts";
import { CODE_TTL_SECONDS, hashesOf, newCode } from "./code.ts";
import { confirmations } from "./tables.ts";

export interface ActionToConfirm {
  /** Sets the confirmation's id. By default a new one is made. */
  readonly id?: string;
  /** Pass a result of `newCode()` if the action needs to know its code. By default a new one is made. */
  readonly code?: string;
  readonly action: Action;
  readonly subjectId: string;
  readonly payload?: unknown;
  /**
   * Finishes "123456 approves …" and "123456 bestätigt …". For a payment it names amount and payee (PSD2 RTS, article 5).
   */
  readonly summary: MessageText;
}

type ConfirmationValues = Record<"id" | "customerId" | "action" | "subjectId" | "payload" | "codeHash", string>;

const insertConfirmation = prepared((placeholder: Placeholders<ConfirmationValues>) =>
  orm.insert(confirmations).values({
    id: placeholder.id,
    customerId: placeholder.customerId,
    action: placeholder.action,
    subjectId: placeholder.subjectId,
    payload: sql`${placeholder.payload}::jsonb`,
    codeHash: placeholder.codeHash,
    expiresAt: fromNow(CODE_TTL_SECONDS),
  }),
);

/** Commits the queries, a confirmation and its SMS together, and returns the confirmation's id. */
export async function requestConfirmation(
  ctx: CustomerContext,
  { id = crypto.randomUUID(), code = newCode(), action, subjectId, payload = null, summary }: ActionToConfirm,
  queries: readonly Query[] = [],
  refusals: Refusals = {},
): Promise<string> {
  const [codeHash] = hashesOf(ctx.keys, id, code);
  const minutes = CODE_TTL_SECONDS / 60;
  const text = {
    de: `${code} bestätigt ${summary.de}. Der Code gilt ${minutes} Minuten. Geben Sie ihn nie weiter.`,
    en: `${code} approves ${summary.en}. It is valid for ${minutes} minutes. Never share it.`,
  };

  await ctx.db.commit(
    [
      ...queries,
      ...limitSms(ctx),
      insertConfirmation({
        id,
        customerId: ctx.customerId,
        action,
        subjectId,
        payload: JSON.stringify(payload),
        codeHash,
      }),
      queueMessage(ctx, { channel: "SMS", text, code, ttlSeconds: CODE_TTL_SECONDS }),
    ],
    { ...refusals, ...smsRefusals },
  );
  return id;
}

export interface ConfirmationRequest {
  readonly confirmationId: string;
}
