import { userRoute } from "../../../../../src/api/route-rules.ts";
import { answerAsUser } from "../../../../../src/domains/auth/mfa/answer.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = userRoute({ isForApprovers: true }, async (c, user) => {
  await answerAsUser(user, pathPart(c, "id"), requiredText(await readJsonObject(c.req.raw), "status"));
  return c.body(null, 204);
});
