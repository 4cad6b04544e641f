import { openRoute } from "../src/api/route-rules.ts";
import { showSandbox } from "../src/pages/sandbox.tsx";
import { ifPageIsOn } from "../src/pages/site.tsx";

export const handler = openRoute(ifPageIsOn("/sandbox", showSandbox));
