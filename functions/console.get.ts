import { showConsole } from "../src/pages/console.tsx";
import type { Handler } from "../src/platform/route.ts";

export const handler: Handler = showConsole;
