import { openRoute } from "../../../src/api/route-rules.ts";
import { logIn } from "../../../src/domains/auth/login/browser-login.ts";
import { type StoredPassword, selectPasswordHash } from "../../../src/domains/auth/login/check-password.ts";
import { setLoginCookie } from "../../../src/pages/login/cookies.ts";
import { loginStep, toPageAfterLogin } from "../../../src/pages/login/flow.tsx";
import { limitLogins } from "../../../src/platform/rate-limits.ts";

export const handler = openRoute(
  loginStep(
    async (c, { request, form, anyLogin }, [customer]: StoredPassword[]) => {
      await limitLogins(c.var.ctx);
      const attempt = { email: form.optional("email") ?? "", password: form.optional("password") ?? "", customer };
      setLoginCookie(c, await logIn(c.var.ctx, request, attempt, anyLogin));
      return toPageAfterLogin(c, request);
    },
    (form) => selectPasswordHash(form.optional("email") ?? ""),
  ),
);
