import { authenticateUser } from "../../../src/domains/auth/access.ts";
import { listDevices } from "../../../src/domains/auth/devices/manage-devices.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) =>
  c.json(await listDevices(await authenticateUser(c.var.ctx, { confirmed: true })));
