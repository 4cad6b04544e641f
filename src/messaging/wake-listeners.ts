import type { Context } from "../platform/context.ts";

// A request has 10,000 subrequests. Cron wakes whoever a very large booking leaves out.
const MAX_WAKES_PER_INVOCATION = 2_000;
const wakesSoFar = new WeakMap<object, number>();

export function callBell({ env }: Context, accountId: string, init?: RequestInit): Promise<Response> {
  return env.ACCOUNT_BELLS.get(env.ACCOUNT_BELLS.idFromName(accountId)).fetch("https://bell/", init);
}

export async function wakeListeners(ctx: Context, accountIds: readonly string[]): Promise<void> {
  const used = wakesSoFar.get(ctx.invocation) ?? 0;
  const chosen = [...new Set(accountIds)].slice(0, MAX_WAKES_PER_INVOCATION - used);
  wakesSoFar.set(ctx.invocation, used + chosen.length);
  await Promise.all(chosen.map((accountId) => callBell(ctx, accountId)));
}
