import type { Handler } from "../../../src/api/route.ts";
import { currentVapidKey } from "../../../src/core/messaging/push/vapid.ts";

export const handler: Handler = (c) => c.json({ publicKey: currentVapidKey(c.var.ctx.keys).publicKey });
