import { showHome } from "../src/pages/home.tsx";
import type { Handler } from "../src/platform/route.ts";

export const handler: Handler = showHome;
