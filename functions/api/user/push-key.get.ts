import { openRoute } from "../../../src/api/route-rules.ts";
import { currentVapidKey } from "../../../src/core/messaging/push/vapid.ts";

export const handler = openRoute((c) => c.json({ publicKey: currentVapidKey(c.var.ctx.keys).publicKey }));
