import { openRoute } from "../src/api/route-rules.ts";
import { showPlayground } from "../src/pages/playground.tsx";

export const handler = openRoute(showPlayground);
