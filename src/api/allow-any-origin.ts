import type { MiddlewareHandler } from "hono";

/**
 * Allows cross-origin calls without credentials.
 * It replaces Hono's CORS middleware, which is measurably slower because it builds a second Response for every reply.
 */
export const allowAnyOrigin: MiddlewareHandler = async (c, next) => {
  if (c.req.method === "OPTIONS") {
    return c.body(null, 204, {
      "Access-Control-Allow-Origin": "*",
      "Access-Control-Allow-Methods": "GET, POST, PATCH, PUT, DELETE",
      "Access-Control-Allow-Headers": c.req.header("Access-Control-Request-Headers") ?? "",
      "Access-Control-Max-Age": "86400",
      Vary: "Access-Control-Request-Headers",
    });
  }
  await next();
  c.res.headers.set("Access-Control-Allow-Origin", "*");
  c.res.headers.set("Access-Control-Expose-Headers", "Retry-After, X-Request-Id");
};
