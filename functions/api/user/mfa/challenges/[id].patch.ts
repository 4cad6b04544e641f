import type { Handler } from "../../../../../src/api/route.ts";
import { pathPart } from "../../../../../src/api/route.ts";
import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { answerFromDevice } from "../../../../../src/domains/auth/mfa/answer.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  await answerFromDevice(user, pathPart(c, "id"), requiredText(await readJsonObject(c.req.raw), "status"));
  return c.body(null, 204);
};
