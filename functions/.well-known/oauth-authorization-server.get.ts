import { serverMetadata } from "../../src/domains/auth/oauth/metadata.ts";
import type { Handler } from "../../src/platform/route.ts";

export const handler: Handler = (c) => c.json(serverMetadata(c.var.ctx.invocation.origin));
