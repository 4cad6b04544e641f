import type { Handler } from "../../../src/api/route.ts";
import { logOutBrowser } from "../../../src/pages/login/logout.tsx";

export const handler: Handler = logOutBrowser;
