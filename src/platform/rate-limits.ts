import { callerNetwork } from "./caller-address.ts";
import type { Context } from "./context.ts";
import { limits } from "./limits.ts";
import { Problem } from "./problem.ts";

const A_MINUTE = { retryAfterSeconds: 60 };

/** Counts a request against its token's rate limit. A request without a token counts against the caller's network. */
export async function limitRequests(ctx: Context, tokenId: string | undefined): Promise<void> {
  if (!ctx.config.rateLimits || (await ctx.env.REQUEST_RATE.limit({ key: tokenId ?? callerNetwork(ctx) })).success)
    return;
  throw new Problem(
    "limit/request-rate",
    `The limit of ${limits.requestsPerMinute} requests a minute is reached.`,
    A_MINUTE,
  );
}

/** Counts a login attempt against the rate limit of the caller's network. */
export async function limitLogins(ctx: Context): Promise<void> {
  if (!ctx.config.rateLimits || (await ctx.env.LOGIN_RATE.limit({ key: callerNetwork(ctx) })).success) return;
  throw new Problem(
    "limit/login-rate",
    `The limit of ${limits.loginsPerMinute} login attempts a minute is reached.`,
    A_MINUTE,
  );
}
