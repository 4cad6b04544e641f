import { operatorRoute } from "../../../src/api/route-rules.ts";
import { readBankStatements } from "../../../src/domains/clearing/camt/read-statements.ts";
import { importBankStatements } from "../../../src/domains/clearing/import/import-statements.ts";
import { readBytes } from "../../../src/platform/body.ts";
import { limits } from "../../../src/platform/limits.ts";

export const handler = operatorRoute(async (c, ctx) => {
  const file = await readBytes(c.req.raw, limits.uploadBytes).then(readBankStatements);
  return c.json(await importBankStatements(ctx, file));
});
