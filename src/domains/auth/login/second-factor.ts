import { audit } from "../../../core/audit/trail.ts";
import { checkCode } from "../../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../../core/confirmations/commit-confirmed.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import { quoted } from "../../../core/messaging/text.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import type { Refusals } from "../../../platform/neon.ts";
import type { Query } from "../../../platform/query.ts";
import { buildChallenge } from "../mfa/create-challenge.ts";
import { findChallenge } from "../mfa/find-challenges.ts";
import { redemptionOf } from "../mfa/redeem.ts";
import type { HeldFactor } from "../security/factors.ts";
import { spendFactorAtLogin } from "../security/login-factor.ts";
import type { Client } from "../tables.ts";
import type { SecondFactor } from "../tokens.ts";
import { clientLoginRefusals, updateClientLogin } from "./client-login.ts";
import type { ClientLogin } from "./tables.ts";

const ACTION = "login/confirm";

/**
 * Sends an SMS code, and a challenge to the paired devices, for a login that asks for a second factor. Either one
 * can confirm the login, and closes the other.
 */
export async function requestSecondFactor(
  ctx: CustomerContext,
  loginId: string,
  client: Client,
  earlier: readonly Query[] = [],
  refusals: Refusals = {},
): Promise<void> {
  const id = crypto.randomUUID();
  await requestConfirmation(
    ctx,
    {
      id,
      action: ACTION,
      subjectId: loginId,
      summary: {
        de: `eine Anmeldung mit Zugriff auf Ihr Konto, für die App ${quoted(client.name)}`,
        en: `a login that gives access to your account, for the app ${quoted(client.name)}`,
      },
    },
    [
      ...earlier,
      updateClientLogin(loginId, client.id, { pendingFactorId: id }),
      ...buildChallenge(ctx, id, client, loginId).queries,
    ],
    { ...refusals, ...clientLoginRefusals },
  );
}

export async function confirmWithCode(ctx: CustomerContext, clientLogin: ClientLogin, code: string): Promise<void> {
  const [approval] = await checkCode(
    ctx,
    { confirmationId: clientLogin.pendingFactorId ?? "", code, actions: [ACTION] },
    [],
  );
  await commitConfirmed(
    ctx,
    approval,
    recordSecondFactor(ctx, clientLogin, { kid: approval.confirmationId }),
    clientLoginRefusals,
  );
}

export async function confirmWithDevice(ctx: CustomerContext, clientLogin: ClientLogin): Promise<void> {
  const { secondFactor, consumeFactor } = redemptionOf(
    await findChallenge(ctx, clientLogin.pendingFactorId ?? ""),
    clientLogin.loginId,
  );
  await ctx.db.commit([consumeFactor, ...recordSecondFactor(ctx, clientLogin, secondFactor)], clientLoginRefusals);
}

/** Confirms the login with a passkey or a recovery code. No SMS need have been sent. */
export async function confirmWithHeldFactor(
  ctx: CustomerContext,
  clientLogin: Pick<ClientLogin, "loginId" | "clientId">,
  factor: HeldFactor,
): Promise<void> {
  const { secondFactor, queries } = await spendFactorAtLogin(ctx, clientLogin, factor);
  await ctx.db.commit([...queries, ...recordSecondFactor(ctx, clientLogin, secondFactor)], clientLoginRefusals);
}

function recordSecondFactor(
  ctx: CustomerContext,
  { loginId, clientId }: Pick<ClientLogin, "loginId" | "clientId">,
  secondFactor: SecondFactor,
): Query[] {
  return [
    updateClientLogin(loginId, clientId, { secondFactor, pendingFactorId: null }),
    audit(ctx, "TOKEN_CONFIRMED", { clientId, subjectId: secondFactor.kid }),
  ];
}
