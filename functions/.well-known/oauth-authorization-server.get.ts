import type { Handler } from "../../src/api/route.ts";
import { serverMetadata } from "../../src/domains/auth/oauth/metadata.ts";

export const handler: Handler = (c) => c.json(serverMetadata(c.var.ctx.invocation.origin));
