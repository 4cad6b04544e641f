import type { Handler } from "../src/api/route.ts";
import { showConsole } from "../src/pages/console.tsx";

export const handler: Handler = showConsole;
