import { logOutBrowser } from "../../../src/pages/login/logout.tsx";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = logOutBrowser;
