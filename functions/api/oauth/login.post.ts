import type { Handler } from "../../../src/api/route.ts";
import { logIn } from "../../../src/auth/login/browser-login.ts";
import { beginAttempt } from "../../../src/auth/login/check-password.ts";
import { setLoginCookie } from "../../../src/pages/login/cookies.ts";
import { loginStep, toNextPage } from "../../../src/pages/login/flow.tsx";
import { limitLogins } from "../../../src/platform/rate-limits.ts";

export const handler: Handler = loginStep(async (c, { request, form }) => {
  await limitLogins(c.var.ctx);
  const attempt = await beginAttempt(c.var.ctx, form.optional("email") ?? "");
  setLoginCookie(c, await logIn(c.var.ctx, request.client, attempt, form.optional("password") ?? ""));
  return toNextPage(c);
});
