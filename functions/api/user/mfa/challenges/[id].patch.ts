import { userRoute } from "../../../../../src/api/route-rules.ts";
import { answerAsUser } from "../../../../../src/domains/auth/mfa/answer.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = userRoute({ isForApprovers: true }, async (c, user) => {
  const body = await readJsonObject(c.req.raw);
  const password = body.password == null ? undefined : requiredText(body, "password");
  await answerAsUser(user, pathPart(c, "id"), requiredText(body, "status"), password);
  return c.body(null, 204);
});
