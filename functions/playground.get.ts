import { showPlayground } from "../src/pages/playground.tsx";
import type { Handler } from "../src/platform/route.ts";

export const handler: Handler = showPlayground;
