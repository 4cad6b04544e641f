import { storeReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";
import type { Handler } from "../../../src/platform/route.ts";
import { pathPart } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  await storeReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.raw);
  return c.body(null, 204);
};
