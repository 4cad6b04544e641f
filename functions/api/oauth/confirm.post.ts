import type { Handler } from "../../../src/api/route.ts";
import {
  askForSecondFactor,
  confirmWithCode,
  confirmWithDevice,
} from "../../../src/domains/auth/login/second-factor.ts";
import { needsSecondFactor } from "../../../src/domains/auth/oauth/consent.ts";
import { loginStep, toNextPage } from "../../../src/pages/login/flow.tsx";
import { actingFor } from "../../../src/platform/context.ts";

export const handler: Handler = loginStep(async (c, { request, login, form }) => {
  if (!login || !needsSecondFactor(request, login)) return toNextPage(c);
  const ctx = actingFor(c.var.ctx, login.customerId);
  const method = form.optional("method");

  if (method === "resend" || !login.visit) await askForSecondFactor(ctx, login.id, request.client);
  else if (method === "device") await confirmWithDevice(ctx, login.visit);
  else await confirmWithCode(ctx, login.visit, form.optional("code") ?? "");
  return toNextPage(c);
});
