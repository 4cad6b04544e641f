import { openRoute } from "../../src/api/route-rules.ts";
import { serverMetadata } from "../../src/domains/auth/oauth/metadata.ts";

export const handler = openRoute((c) => c.json(serverMetadata(c.var.ctx.invocation.origin)));
