import type { Handler } from "../src/api/route.ts";
import { showSandbox } from "../src/pages/sandbox.tsx";
import { ifPageIsOn } from "../src/pages/site.tsx";

export const handler: Handler = ifPageIsOn("/sandbox", showSandbox);
