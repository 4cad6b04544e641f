import type { Handler } from "../src/api/route.ts";
import { showSandbox } from "../src/pages/sandbox.tsx";
import { partOf } from "../src/pages/site.tsx";

export const handler: Handler = partOf("/sandbox", showSandbox);
