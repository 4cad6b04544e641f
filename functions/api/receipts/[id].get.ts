import type { Handler } from "../../../src/api/route.ts";
import { pathPart } from "../../../src/api/route.ts";
import { serveReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";

export const handler: Handler = (c) =>
  serveReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.query("pass") ?? "", c.req.query("download") !== undefined);
