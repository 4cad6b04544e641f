import { openRoute } from "../../../src/api/route-rules.ts";
import { allow, deny, needsSecondFactor } from "../../../src/domains/auth/oauth/consent.ts";
import { answerWithCode, answerWithDenial } from "../../../src/pages/login/answer-client.tsx";
import { isFormFor } from "../../../src/pages/login/cookies.ts";
import { loginStep, requireLogin, toNextPage } from "../../../src/pages/login/flow.tsx";

export const handler = openRoute(
  loginStep(async (c, { request, login, form }) => {
    requireLogin(login);
    // Another tab may have logged in someone else since the form was shown.
    if (!isFormFor(login.customerId, form.optional("csrf")) || needsSecondFactor(request, login)) return toNextPage(c);
    if (form.optional("decision") === "allow")
      return answerWithCode(c, request, await allow(c.var.ctx, request, login));

    await deny(c.var.ctx, request, login);
    return answerWithDenial(c, request);
  }),
);
