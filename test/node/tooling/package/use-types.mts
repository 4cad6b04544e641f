// Compiled against the installed package, in a project that has no other types.
import { type Sandbox, startSandbox } from "kontor";

const sandbox: Sandbox = await startSandbox({ demo: true, settings: { BANK_CODE: "99990001" } });
const { ledgerAudit } = await sandbox.operator.graphql<{ ledgerAudit: { balanced: boolean } }>(
  "{ ledgerAudit { balanced } }",
);
export const facts: [string, boolean, string | undefined] = [sandbox.url, ledgerAudit.balanced, sandbox.demo?.email];

// @ts-expect-error A port is a number.
await startSandbox({ port: "8787" });
