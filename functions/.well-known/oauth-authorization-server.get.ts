import type { Handler } from "../../src/api/route.ts";
import { serverMetadata } from "../../src/auth/oauth/metadata.ts";

export const handler: Handler = (c) => c.json(serverMetadata(c.var.ctx.invocation.origin));
