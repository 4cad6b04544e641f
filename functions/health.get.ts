import { checkHealth } from "../src/platform/health.ts";
import type { Handler } from "../src/platform/route.ts";

export const handler: Handler = async (c) => {
  await checkHealth(c.var.ctx);
  return c.json({ status: "ok" });
};
