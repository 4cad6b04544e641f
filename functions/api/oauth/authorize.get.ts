import { openRoute } from "../../../src/api/route-rules.ts";
import { renewSilently } from "../../../src/domains/auth/oauth/consent.ts";
import { answerWithCode } from "../../../src/pages/login/answer-client.tsx";
import { loginStep, showNextPage } from "../../../src/pages/login/flow.tsx";

export const handler = openRoute(
  loginStep(async (c, step) =>
    step.request.isSilent
      ? answerWithCode(c, step.request, await renewSilently(c.var.ctx, step.request, step.login))
      : showNextPage(c, step),
  ),
);
