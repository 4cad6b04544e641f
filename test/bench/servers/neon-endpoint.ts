import { startNeonEndpoint } from "../../../src/node/local/neon-endpoint.ts";
import { serve } from "../rig/child.ts";

serve(async ({ databaseUrl }: { databaseUrl: string }) => {
  const { url, connectionString } = await startNeonEndpoint(databaseUrl);
  return { url, connectionString };
});
