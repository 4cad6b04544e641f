import { and, eq, inArray, sql } from "drizzle-orm";
import { confirmations } from "../../../core/confirmations/tables.ts";
import type { Context, CustomerContext } from "../../../platform/context.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { lockCustomerRow } from "../../customers/find-customer.ts";
import { clientLogins } from "../login/tables.ts";
import { challenges } from "../mfa/tables.ts";
import type { SecondFactor } from "../tokens.ts";
import { type HeldFactor, type Purpose, purposeText, spendFactor } from "./factors.ts";
import { passkeyRequestOptions } from "./passkey-challenge.ts";
import { passkeyLogins } from "./tables.ts";

const loginPurpose = (loginId: string): Purpose => ({ action: "login/confirm", subjectId: loginId });

export function loginPasskeyOptions(ctx: Context, loginId: string): string {
  return passkeyRequestOptions(ctx, purposeText(loginPurpose(loginId)));
}

/** Builds the queries that pass a login's second factor with a passkey or a recovery code. */
export async function spendFactorAtLogin(
  ctx: CustomerContext,
  { loginId, clientId }: { loginId: string; clientId: string },
  factor: HeldFactor,
): Promise<{ secondFactor: SecondFactor; queries: Query[] }> {
  const { queries, passkeyId } = await spendFactor(ctx, factor, loginPurpose(loginId));
  const pendingId = orm
    .select({ id: clientLogins.pendingFactorId })
    .from(clientLogins)
    .where(and(eq(clientLogins.loginId, loginId), eq(clientLogins.clientId, clientId)));
  return {
    secondFactor: { kid: passkeyId ?? crypto.randomUUID() },
    queries: [
      lockCustomerRow(ctx.customerId),
      ...queries,
      ...(passkeyId ? recordUse(ctx, passkeyId, loginId) : []),
      // The SMS code and the devices' prompt, if the user asked for them, have no purpose any more.
      orm
        .update(confirmations)
        .set({ status: "VOID" })
        .where(and(inArray(confirmations.id, pendingId), eq(confirmations.status, "PENDING"))),
      orm.delete(challenges).where(inArray(challenges.id, pendingId)),
    ],
  };
}

/** Records that the passkey has confirmed this login, and forgets its logins of which nothing is left. */
function recordUse({ customerId }: CustomerContext, passkeyId: string, loginId: string): Query[] {
  const isOver = sql`passkey_logins.login_id not in (
    select id from logins where customer_id = ${customerId}
    union all
    select login_id from grants where customer_id = ${customerId} and login_id is not null
  )`;
  return [
    orm.delete(passkeyLogins).where(and(eq(passkeyLogins.passkeyId, passkeyId), isOver)),
    orm.insert(passkeyLogins).values({ passkeyId, loginId }).onConflictDoNothing(),
  ];
}
