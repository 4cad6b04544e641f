import { openRoute } from "../src/api/route-rules.ts";
import { checkHealth } from "../src/platform/health.ts";

export const handler = openRoute(async (c) => {
  await checkHealth(c.var.ctx);
  return c.json({ status: "ok" });
});
