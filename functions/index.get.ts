import { openRoute } from "../src/api/route-rules.ts";
import { showHome } from "../src/pages/home.tsx";

export const handler = openRoute(showHome);
