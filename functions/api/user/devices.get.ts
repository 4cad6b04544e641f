import { userRoute } from "../../../src/api/route-rules.ts";
import { listDevices } from "../../../src/domains/auth/devices/manage-devices.ts";

export const handler = userRoute({ scope: "clients", confirmed: true, orBoundDevice: true }, async (c, user) =>
  c.json(await listDevices(user)),
);
