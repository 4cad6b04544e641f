import type { Handler } from "../src/api/route.ts";
import { showHome } from "../src/pages/home.tsx";

export const handler: Handler = showHome;
