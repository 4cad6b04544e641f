import type { Handler } from "../src/api/route.ts";
import { checkHealth } from "../src/platform/health.ts";

export const handler: Handler = async (c) => {
  await checkHealth(c.var.ctx);
  return c.json({ status: "ok" });
};
