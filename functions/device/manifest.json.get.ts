import { openRoute } from "../../src/api/route-rules.ts";
import { serveManifest } from "../../src/pages/device.tsx";
import { ifPageIsOn } from "../../src/pages/site.tsx";

export const handler = openRoute(ifPageIsOn("/device", serveManifest));
