import type { Context as HonoContext } from "hono";
import type { Context } from "../platform/context.ts";
import type { Env } from "../platform/env.ts";

export interface AppEnv {
  Bindings: Env;
  Variables: { ctx: Context; requestId: string };
}

export type Exchange = HonoContext<AppEnv>;

/** What each file in functions/ exports. Its path there is its URL, and its suffix is its method. */
export type Handler = (c: Exchange) => Response | Promise<Response>;

/** A `[name]` part of the route's path. */
export function pathPart(c: Exchange, name: string): string {
  return c.req.param(name) ?? "";
}

export interface Route {
  readonly method: string;
  readonly path: string;
  /** A route's code runs first when it is first called, so that no Worker starts up with what it never serves. */
  load(): Promise<{ handler: Handler }>;
}
