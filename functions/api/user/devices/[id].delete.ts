import type { Handler } from "../../../../src/api/route.ts";
import { pathPart } from "../../../../src/api/route.ts";
import { authenticateUser } from "../../../../src/domains/auth/access.ts";
import { removeDevice } from "../../../../src/domains/auth/devices/manage-devices.ts";

export const handler: Handler = async (c) => {
  await removeDevice(await authenticateUser(c.var.ctx, { confirmed: true }), pathPart(c, "id"));
  return c.body(null, 204);
};
