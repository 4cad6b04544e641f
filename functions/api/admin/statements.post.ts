import { authenticateOperator } from "../../../src/domains/auth/access.ts";
import { readBankStatements } from "../../../src/domains/clearing/camt/read-statements.ts";
import { importBankStatements } from "../../../src/domains/clearing/import/import-statements.ts";
import { readBytes } from "../../../src/platform/body.ts";
import { limits } from "../../../src/platform/limits.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const ctx = await authenticateOperator(c.var.ctx);
  const file = await readBytes(c.req.raw, limits.uploadBytes).then(readBankStatements);
  return c.json(await importBankStatements(ctx, file));
};
