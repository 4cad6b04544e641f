import { sql } from "drizzle-orm";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import type { Refusals } from "../../platform/neon.ts";
import { fromNow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { limitSms, queueMessage, smsRefusals } from "../messaging/outbox.ts";
import type { MessageText } from "../messaging/text.ts";
import type { Action } from "./actions.ts";
import { budgetOf, ownerOf } from "./budgets.ts";
import { CODE_TTL_SECONDS, hashesOf, newCode } from "./code.ts";
import { requireSigningDevice, stringToSign } from "./device-signing.ts";
import { waitRefusals } from "./problems.ts";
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
  /** Sends the code to this mobile number, and not to the one on file. */
  readonly to?: string;
}

export interface ConfirmationRequest {
  readonly confirmationId: string;
  /** This is set if a device is to sign. */
  readonly stringToSign?: string | null;
}

type ConfirmationValues = Record<
  "id" | "customerId" | "budget" | "action" | "subjectId" | "payload" | "codeHash" | "summary",
  string
> &
  Record<"clientId" | "deviceId", string | null>;

const insertRow = prepared((placeholder: Placeholders<ConfirmationValues>) =>
  orm.insert(confirmations).values({
    id: placeholder.id,
    customerId: placeholder.customerId,
    clientId: placeholder.clientId,
    budget: placeholder.budget,
    action: placeholder.action,
    subjectId: placeholder.subjectId,
    payload: sql`${placeholder.payload}::jsonb`,
    codeHash: placeholder.codeHash,
    deviceId: placeholder.deviceId,
    summary: placeholder.summary,
    expiresAt: fromNow(CODE_TTL_SECONDS),
  }),
);

/** Commits the queries, a confirmation and its SMS together, and returns the confirmation's id. */
export async function requestConfirmation(
  ctx: CustomerContext,
  toConfirm: ActionToConfirm,
  queries: readonly Query[] = [],
  refusals: Refusals = {},
): Promise<string> {
  const { id = crypto.randomUUID(), code = newCode(), action, summary, to } = toConfirm;
  const [codeHash] = hashesOf(ctx.keys, id, code);
  const budget = budgetOf(ctx, action);
  const minutes = CODE_TTL_SECONDS / 60;
  const text = {
    de: `${code} bestätigt ${summary.de}. Der Code gilt ${minutes} Minuten. Geben Sie ihn nie weiter.`,
    en: `${code} approves ${summary.en}. It is valid for ${minutes} minutes. Never share it.`,
  };

  await ctx.db.commit(
    [
      ...queries,
      ...limitSms(ctx, budget),
      insertConfirmation(ctx, toConfirm, { id, codeHash, deviceId: null }),
      queueMessage(ctx, { channel: "SMS", text, code, budget, to, ttlSeconds: CODE_TTL_SECONDS }),
    ],
    { ...refusals, ...smsRefusals, ...waitRefusals },
  );
  return id;
}

/** Works as `requestConfirmation` does, except that with a device it sends no SMS and returns a text to sign. */
export async function requestCodeOrSignature(
  ctx: CustomerContext,
  toConfirm: ActionToConfirm & { readonly deviceId: string | undefined },
  queries: readonly Query[] = [],
  refusals: Refusals = {},
): Promise<ConfirmationRequest> {
  if (toConfirm.deviceId === undefined)
    return { confirmationId: await requestConfirmation(ctx, toConfirm, queries, refusals) };

  const { id = crypto.randomUUID(), action, summary } = toConfirm;
  const [customerId, deviceId] = [ctx.customerId, asUuid(toConfirm.deviceId)];
  await ctx.db.commit(
    [
      requireSigningDevice(customerId, deviceId),
      ...queries,
      insertConfirmation(ctx, toConfirm, { id, codeHash: "", deviceId }),
    ],
    { ...refusals, ...waitRefusals },
  );
  return { confirmationId: id, stringToSign: stringToSign({ id, customerId, deviceId, action, summary: summary.en }) };
}

function insertConfirmation(
  ctx: CustomerContext,
  { action, subjectId, payload = null, summary }: ActionToConfirm,
  values: Pick<ConfirmationValues, "id" | "codeHash" | "deviceId">,
): Query {
  return insertRow({
    ...values,
    customerId: ctx.customerId,
    clientId: ownerOf(ctx, action),
    budget: budgetOf(ctx, action),
    action,
    subjectId,
    payload: JSON.stringify(payload),
    summary: summary.en,
  });
}
