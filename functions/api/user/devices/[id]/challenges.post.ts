import { userRoute } from "../../../../../src/api/route-rules.ts";
import { createDeviceChallenge } from "../../../../../src/domains/auth/devices/device-challenge.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = userRoute({}, async (c, user) => c.json(await createDeviceChallenge(user, pathPart(c, "id"))));
