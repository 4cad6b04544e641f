import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { createDeviceChallenge } from "../../../../../src/domains/auth/devices/device-challenge.ts";
import type { Handler } from "../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) =>
  c.json(await createDeviceChallenge(await authenticateUser(c.var.ctx), pathPart(c, "id")));
