import { openRoute } from "../../../src/api/route-rules.ts";
import { logOutBrowser } from "../../../src/pages/login/logout.tsx";

export const handler = openRoute(logOutBrowser);
