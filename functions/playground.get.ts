import type { Handler } from "../src/api/route.ts";
import { showPlayground } from "../src/pages/playground.tsx";

export const handler: Handler = showPlayground;
