import type { Context as HonoContext } from "hono";
import type { Context } from "./context.ts";
import type { Env } from "./env.ts";

export interface AppEnv {
  Bindings: Env;
  Variables: { ctx: Context; requestId: string };
}

export type Exchange = HonoContext<AppEnv>;

export type Handler = (c: Exchange) => Response | Promise<Response>;

/**
 * Each file in functions/ exports one of these as `handler`. The file's path is the URL, and its suffix is the method.
 * It comes from a function of src/api/route-rules.ts, so a route without an access rule neither compiles nor answers.
 */
export interface GuardedHandler {
  readonly checkAccessAndHandle: Handler;
}

/** Returns the value of a `[name]` part of the route's path. */
export function pathPart(c: Exchange, name: string): string {
  return c.req.param(name) ?? "";
}

export interface Route {
  readonly method: string;
  readonly path: string;
  /** Loads the route's code on its first call, which keeps unused routes out of the Worker's start-up. */
  load(): Promise<{ handler: GuardedHandler }>;
}
