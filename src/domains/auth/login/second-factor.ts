import { audit } from "../../../core/audit/trail.ts";
import { checkCode } from "../../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../../core/confirmations/commit-confirmed.ts";
import { requestConfirmation } from "../../../core/confirmations/request-confirmation.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import type { Refusals } from "../../../platform/neon.ts";
import type { Query } from "../../../platform/query.ts";
import { askDevices } from "../mfa/ask.ts";
import { findChallenge } from "../mfa/find-challenges.ts";
import { redemptionOf } from "../mfa/redeem.ts";
import type { Client } from "../tables.ts";
import type { SecondFactor } from "../tokens.ts";
import type { Visit } from "./tables.ts";
import { updateVisit, visitRefusals } from "./visit.ts";

const ACTION = "login/confirm";

/** For `confirmAtLogin`: sends an SMS code and asks the paired devices. Either answer will do. */
export async function askForSecondFactor(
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
      summary: `a login that gives access to your account, for the app "${client.name}"`,
    },
    [
      ...earlier,
      updateVisit(loginId, client.id, { pendingFactorId: id }),
      ...askDevices(ctx, id, client, loginId).queries,
    ],
    { ...refusals, ...visitRefusals },
  );
}

export async function confirmWithCode(ctx: CustomerContext, visit: Visit, code: string): Promise<void> {
  const [approval] = await checkCode(ctx, { confirmationId: visit.pendingFactorId ?? "", code, actions: [ACTION] }, []);
  await commitConfirmed(ctx, approval, passed(ctx, visit, { kid: approval.confirmationId }), visitRefusals);
}

export async function confirmWithDevice(ctx: CustomerContext, visit: Visit): Promise<void> {
  const { secondFactor, useUp } = redemptionOf(await findChallenge(ctx, visit.pendingFactorId ?? ""), visit.loginId);
  await ctx.db.commit([useUp, ...passed(ctx, visit, secondFactor)], visitRefusals);
}

function passed(ctx: CustomerContext, { loginId, clientId }: Visit, secondFactor: SecondFactor): Query[] {
  return [
    updateVisit(loginId, clientId, { secondFactor, pendingFactorId: null }),
    audit(ctx, "TOKEN_CONFIRMED", { clientId, subjectId: secondFactor.kid }),
  ];
}
