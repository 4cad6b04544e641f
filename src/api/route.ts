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

export interface Route {
  readonly method: string;
  readonly path: string;
  readonly handler: Handler;
}
