import { and, eq, or, sql } from "drizzle-orm";
import { repeatRequest } from "../../../core/confirmations/open-confirmations.ts";
import type { ConfirmationRequest } from "../../../core/confirmations/request-confirmation.ts";
import type { MessageText } from "../../../core/messaging/text.ts";
import type { PayeeCheck } from "../../../generated/public.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { limits } from "../../../platform/limits.ts";
import { invalid } from "../../../platform/problem.ts";
import { orm, type Query } from "../../../platform/query.ts";
import type { NewOrder } from "../order-rules.ts";
import { transfers } from "../tables.ts";
import { checkPayees, type PayeeFacts } from "./check-payees.ts";
import { NOT_POSSIBLE, worstOf } from "./results.ts";
import { OPTED_OUT, warningOf } from "./warnings.ts";

export interface CheckedRequest extends ConfirmationRequest {
  readonly payeeCheck?: PayeeCheck;
  readonly payeeChecks?: readonly PayeeCheck[];
}

interface NewOrders {
  readonly orders: readonly NewOrder[];
  readonly summary: MessageText;
}

interface OrdersToCheck extends NewOrders {
  /** This is the confirmation's id. */
  readonly id: string;
  readonly facts: PayeeFacts;
  readonly deviceId?: string;
  readonly skipPayeeCheck?: boolean;
}

/**
 * Checks the payees of new orders. `commit` gets the orders with their checks, the summary with any warning, and queries
 * that its batch must include.
 */
export async function withCheckedPayees(
  ctx: CustomerContext,
  { id, orders, summary, facts, deviceId, skipPayeeCheck }: OrdersToCheck,
  commit: (checked: NewOrders, queries: readonly Query[]) => Promise<ConfirmationRequest>,
): Promise<CheckedRequest> {
  if (skipPayeeCheck && !facts.isPayerBusiness)
    throw invalid("skipPayeeCheck", "is only for a business, and this user's profile has no companyType.");
  // Article 5c of Regulation 260/2012 lets a business opt out for several orders, and not for a single one.
  if (skipPayeeCheck && orders.length > 1) return commit({ orders, summary: followedBy(summary, OPTED_OUT) }, []);

  return checkPayees(ctx, orders, facts, async (checks, queries) => {
    const checked = orders.map((order, index) => ({ ...order, payeeCheck: checks[index] ?? NOT_POSSIBLE }));
    const warning = warningOf(checked);
    const warned = warning ? followedBy(summary, warning) : summary;
    const message = warning && deviceId !== undefined ? [warnSigner(ctx, id, warned)] : [];
    return withChecks(await commit({ orders: checked, summary: warned }, [...queries, ...message]), checks);
  });
}

/** Returns the answer to a repeated request, with the checks that were stored the first time. */
export async function repeatCheckedRequest(
  ctx: CustomerContext,
  id: string,
  deviceId: string | undefined,
): Promise<CheckedRequest> {
  const isOfIt = and(eq(transfers.accountId, ctx.customerId), or(eq(transfers.id, id), eq(transfers.batchId, id)));
  const [request, orders] = await Promise.all([
    repeatRequest(ctx, id, deviceId),
    ctx.db.read(orm.select({ check: transfers.payeeCheck }).from(transfers).where(isOfIt).orderBy(transfers.sequence)),
  ]);
  const checks = orders.flatMap(({ check }) => check ?? []);
  return withChecks(request, checks);
}

function withChecks(request: ConfirmationRequest, checks: readonly PayeeCheck[]): CheckedRequest {
  return checks.length > 0 ? { ...request, payeeCheck: worstOf(checks), payeeChecks: checks } : request;
}

function followedBy(summary: MessageText, warning: MessageText): MessageText {
  return { de: `${summary.de}. ${warning.de}`, en: `${summary.en}. ${warning.en}` };
}

/** An app may sign a text without showing it, so the warning also goes to the customer as an alert. */
function warnSigner({ customerId }: CustomerContext, id: string, { de, en }: MessageText): Query {
  const texts = JSON.stringify({
    de: `Ihr Gerät erhält zur Freigabe ${de}.`,
    en: `Your device is asked to approve ${en}.`,
  });
  return orm.execute(sql`select warn_signer(${customerId}, ${id}, ${texts}, ${limits.smsPerHour})`);
}
