import { currentVapidKey } from "../../../src/core/messaging/push/vapid.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = (c) => c.json({ publicKey: currentVapidKey(c.var.ctx.keys).publicKey });
