import type { MiddlewareHandler } from "hono";
import type { AppEnv } from "./route.ts";

/** Gives each request an id, and tells the caller where its time went. */
export const observe: MiddlewareHandler<AppEnv> = async (c, next) => {
  const startedAt = Date.now();
  c.set("requestId", crypto.randomUUID());
  await next();

  // Absent when the settings are wrong.
  const db = c.var.ctx?.db;
  const { headers } = c.res;
  headers.set("X-Request-Id", c.var.requestId);
  headers.set(
    "Server-Timing",
    `db;dur=${db?.waitedMs ?? 0};desc="trips=${db?.roundTrips ?? 0}", total;dur=${Date.now() - startedAt}`,
  );
  if (!headers.has("Cache-Control")) headers.set("Cache-Control", "no-store");
};
