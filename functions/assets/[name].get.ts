import { openRoute } from "../../src/api/route-rules.ts";
import { serveAsset } from "../../src/pages/assets.ts";
import { pathPart } from "../../src/platform/route.ts";

export const handler = openRoute((c) => serveAsset(c, pathPart(c, "name")));
