import type { Handler } from "../../src/api/route.ts";
import { serveManifest } from "../../src/pages/device.tsx";
import { partOf } from "../../src/pages/site.tsx";

export const handler: Handler = partOf("/device", serveManifest);
