import type { Handler } from "../../src/api/route.ts";
import { pathPart } from "../../src/api/route.ts";
import { serveAsset } from "../../src/pages/assets.ts";

export const handler: Handler = (c) => serveAsset(c, pathPart(c, "name"));
