import { openRoute } from "../../../src/api/route-rules.ts";
import { allow, deny, needsSecondFactor } from "../../../src/domains/auth/oauth/consent.ts";
import { answerWithCode, answerWithDenial } from "../../../src/pages/login/answer-client.tsx";
import { loginStep, toNextPage } from "../../../src/pages/login/flow.tsx";

export const handler = openRoute(
  loginStep(async (c, { request, login, form }) => {
    if (!login || needsSecondFactor(request, login)) return toNextPage(c);
    if (form.optional("decision") === "allow")
      return answerWithCode(c, request, await allow(c.var.ctx, request, login));

    await deny(c.var.ctx, request, login);
    return answerWithDenial(c, request);
  }),
);
