import { showSandbox } from "../src/pages/sandbox.tsx";
import { ifPageIsOn } from "../src/pages/site.tsx";
import type { Handler } from "../src/platform/route.ts";

export const handler: Handler = ifPageIsOn("/sandbox", showSandbox);
