import { serveAsset } from "../../src/pages/assets.ts";
import type { Handler } from "../../src/platform/route.ts";
import { pathPart } from "../../src/platform/route.ts";

export const handler: Handler = (c) => serveAsset(c, pathPart(c, "name"));
