import { serveReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";
import type { Handler } from "../../../src/platform/route.ts";
import { pathPart } from "../../../src/platform/route.ts";

export const handler: Handler = (c) =>
  serveReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.query("pass") ?? "", c.req.query("download") !== undefined);
