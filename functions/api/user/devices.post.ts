import { authenticateUser } from "../../../src/domains/auth/access.ts";
import { createDevice } from "../../../src/domains/auth/devices/pair-device.ts";
import { readJsonObject, requiredText } from "../../../src/platform/body.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  const body = await readJsonObject(c.req.raw);
  return c.json(await createDevice(user, requiredText(body, "name"), requiredText(body, "key")));
};
