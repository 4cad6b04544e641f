import type { MiddlewareHandler } from "hono";
import { runCron } from "./cron.ts";
import type { AppEnv } from "./route.ts";

const INTERVAL_MS = 60_000;
let lastRunAt = 0;

/** Cloudflare fires no cron trigger in a preview. There, traffic does, at most once a minute in each isolate. */
export const cronOnRequests: MiddlewareHandler<AppEnv> = (c, next) => {
  const { config, invocation } = c.var.ctx;
  if (config.cronOnRequests && Date.now() - lastRunAt >= INTERVAL_MS) {
    lastRunAt = Date.now();
    // Each job that fails has logged why.
    invocation.waitUntil(runCron(c.env, invocation.waitUntil).catch(() => {}));
  }
  return next();
};
