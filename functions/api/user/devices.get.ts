import type { Handler } from "../../../src/api/route.ts";
import { authenticateUser } from "../../../src/auth/access.ts";
import { listDevices } from "../../../src/auth/devices/manage-devices.ts";

export const handler: Handler = async (c) =>
  c.json(await listDevices(await authenticateUser(c.var.ctx, { confirmed: true })));
