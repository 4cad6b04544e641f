import type { Handler } from "../src/api/route.ts";
import { showDevice } from "../src/pages/device.tsx";
import { ifPageIsOn } from "../src/pages/site.tsx";

export const handler: Handler = ifPageIsOn("/device", showDevice);
