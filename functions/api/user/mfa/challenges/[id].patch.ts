import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { answerFromDevice } from "../../../../../src/domains/auth/mfa/answer.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";
import type { Handler } from "../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  await answerFromDevice(user, pathPart(c, "id"), requiredText(await readJsonObject(c.req.raw), "status"));
  return c.body(null, 204);
};
