import { operatorRoute } from "../../../src/api/route-rules.ts";
import { readBankStatements } from "../../../src/domains/clearing/camt/read-statements.ts";
import { applyStatusReports } from "../../../src/domains/clearing/files/apply-status-report.ts";
import { readStatusReport } from "../../../src/domains/clearing/files/read-status-report.ts";
import { importBankStatements } from "../../../src/domains/clearing/import/import-statements.ts";
import { readBytes } from "../../../src/platform/body.ts";
import { limits } from "../../../src/platform/limits.ts";

export const handler = operatorRoute(async (c, ctx) => {
  const bytes = await readBytes(c.req.raw, limits.uploadBytes);
  if (Buffer.from(bytes.subarray(0, 500)).includes("xsd:pain.002.")) {
    return c.json(await applyStatusReports(ctx, [readStatusReport(bytes)]));
  }
  const file = readBankStatements(bytes);
  return c.json(await importBankStatements(ctx, file));
});
