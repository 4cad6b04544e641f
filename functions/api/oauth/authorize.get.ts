import { renewSilently } from "../../../src/domains/auth/oauth/consent.ts";
import { answerWithCode } from "../../../src/pages/login/answer-client.tsx";
import { loginStep, showNextPage } from "../../../src/pages/login/flow.tsx";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = loginStep(async (c, step) =>
  step.request.isSilent
    ? answerWithCode(c, step.request, await renewSilently(c.var.ctx, step.request, step.login))
    : showNextPage(c, step),
);
