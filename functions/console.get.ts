import { openRoute } from "../src/api/route-rules.ts";
import { showConsole } from "../src/pages/console.tsx";

export const handler = openRoute(showConsole);
