import { openRoute } from "../src/api/route-rules.ts";
import { showDevice } from "../src/pages/device.tsx";
import { ifPageIsOn } from "../src/pages/site.tsx";

export const handler = openRoute(ifPageIsOn("/device", showDevice));
