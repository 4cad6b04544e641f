import { authenticate, authorize } from "../../../../src/domains/auth/access.ts";
import { readPaymentFile } from "../../../../src/domains/clearing/files/read-files.ts";
import { type Handler, pathPart } from "../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  authorize(await authenticate(c.var.ctx, c.req.raw.headers.get("Authorization")), { scope: "admin" });
  const { name, xml } = await readPaymentFile(c.var.ctx, pathPart(c, "id"));
  return c.body(xml, 200, {
    "Content-Type": "application/xml; charset=utf-8",
    "Content-Disposition": `attachment; filename="${name}"`,
  });
};
