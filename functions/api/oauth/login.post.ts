import type { Handler } from "../../../src/api/route.ts";
import { logIn } from "../../../src/domains/auth/login/browser-login.ts";
import { beginAttempt, type PasswordAttempt } from "../../../src/domains/auth/login/check-password.ts";
import { setLoginCookie } from "../../../src/pages/login/cookies.ts";
import { loginStep, toNextPage } from "../../../src/pages/login/flow.tsx";
import { limitLogins } from "../../../src/platform/rate-limits.ts";

export const handler: Handler = loginStep(
  async (c, { request, form }, attempt: PasswordAttempt) => {
    await limitLogins(c.var.ctx);
    setLoginCookie(c, await logIn(c.var.ctx, request.client, attempt, form.optional("password") ?? ""));
    return toNextPage(c);
  },
  async (ctx, form) => beginAttempt(ctx, form.optional("email") ?? ""),
);
