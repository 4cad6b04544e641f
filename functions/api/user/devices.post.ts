import { userRoute } from "../../../src/api/route-rules.ts";
import { createDevice } from "../../../src/domains/auth/devices/pair-device.ts";
import { readJsonObject, requiredText } from "../../../src/platform/body.ts";

export const handler = userRoute({}, async (c, user) => {
  const body = await readJsonObject(c.req.raw);
  return c.json(await createDevice(user, requiredText(body, "name"), requiredText(body, "key")));
});
