import { createApp } from "./api/app.ts";
import { runCron } from "./api/cron.ts";
import { routes } from "./generated/routes.ts";
import { AccountBell } from "./messaging/account-bell.ts";
import type { Env } from "./platform/env.ts";

export { AccountBell };

const app = createApp(routes);

export default {
  fetch: app.fetch,
  scheduled: (_, env, execution) => runCron(env, (work) => execution.waitUntil(work)),
} satisfies ExportedHandler<Env>;
