import { authenticateOperator } from "../../../../src/domains/auth/access.ts";
import { readPaymentFile } from "../../../../src/domains/clearing/files/read-files.ts";
import { type Handler, pathPart } from "../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const ctx = await authenticateOperator(c.var.ctx);
  const { name, xml } = await readPaymentFile(ctx, pathPart(c, "id"));
  return c.body(xml, 200, {
    "Content-Type": "application/xml; charset=utf-8",
    "Content-Disposition": `attachment; filename="${name}"`,
  });
};
