import type { Handler } from "../../../src/api/route.ts";
import { pathPart } from "../../../src/api/route.ts";
import { storeReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";

export const handler: Handler = async (c) => {
  await storeReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.raw);
  return c.body(null, 204);
};
