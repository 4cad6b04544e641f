import { createApp } from "./api/app.ts";
import { runCron } from "./api/cron.ts";
import { WebhookSender } from "./api/webhook-sender.ts";
import { AccountNotifier } from "./core/live/account-notifier.ts";
import { routes } from "./generated/routes.ts";
import type { Env } from "./platform/env.ts";

// Cloudflare stores the objects under the class name that they were released with.
export { AccountNotifier as AccountBell, WebhookSender };

const app = createApp(routes);

export default {
  fetch: app.fetch,
  scheduled: (_, env, execution) => runCron(env, (work) => execution.waitUntil(work)),
} satisfies ExportedHandler<Env>;
