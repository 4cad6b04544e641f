import { authenticateUser } from "../../../../src/domains/auth/access.ts";
import { removeDevice } from "../../../../src/domains/auth/devices/manage-devices.ts";
import type { Handler } from "../../../../src/platform/route.ts";
import { pathPart } from "../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  await removeDevice(await authenticateUser(c.var.ctx, { confirmed: true }), pathPart(c, "id"));
  return c.body(null, 204);
};
