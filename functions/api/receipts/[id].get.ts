import { openRoute } from "../../../src/api/route-rules.ts";
import { serveReceiptFile } from "../../../src/domains/transactions/receipts/receipt-files.ts";
import { pathPart } from "../../../src/platform/route.ts";

export const handler = openRoute((c) =>
  serveReceiptFile(c.var.ctx, pathPart(c, "id"), c.req.query("pass") ?? "", c.req.query("download") !== undefined),
);
