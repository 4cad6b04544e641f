import { userRoute } from "../../../../src/api/route-rules.ts";
import { removeDevice } from "../../../../src/domains/auth/devices/manage-devices.ts";
import { pathPart } from "../../../../src/platform/route.ts";

export const handler = userRoute({ scope: "clients", confirmed: true, orBoundDevice: true }, async (c, user) => {
  await removeDevice(user, pathPart(c, "id"));
  return c.body(null, 204);
});
