import type { Context } from "../../platform/context.ts";

// A request may make 10,000 subrequests. If a very large booking goes over this limit, cron notifies the remaining
// accounts.
const MAX_NOTIFICATIONS_PER_INVOCATION = 2_000;

export function callNotifier({ env }: Context, accountId: string, init?: RequestInit): Promise<Response> {
  return env.ACCOUNT_BELLS.get(env.ACCOUNT_BELLS.idFromName(accountId)).fetch("https://notifier/", init);
}

export async function notifySubscribers(ctx: Context, accountIds: readonly string[]): Promise<void> {
  const { state } = ctx.invocation;
  const chosen = [...new Set(accountIds)].slice(0, MAX_NOTIFICATIONS_PER_INVOCATION - state.notifiedAccounts);
  state.notifiedAccounts += chosen.length;
  await Promise.all(chosen.map((accountId) => callNotifier(ctx, accountId)));
}
