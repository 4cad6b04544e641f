import { openRoute } from "../../../src/api/route-rules.ts";
import { storeReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";
import { pathPart } from "../../../src/platform/route.ts";

export const handler = openRoute(async (c) => {
  await storeReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.raw);
  return c.body(null, 204);
});
