// Puts a server at a distance. It works on bytes, so a round trip costs the same in HTTP and in Postgres's protocol,
// and what is sent without waiting for a reply shares one delay, as on a real line.
import { connect, createServer } from "node:net";
import { LOOPBACK, listen } from "../../../src/node/local/ports.ts";
import { serve } from "../rig/child.ts";

serve(async ({ url, roundTripMs }: { url: string; roundTripMs: number }) => {
  const address = new URL(url);
  const port = Number(address.port);

  const proxy = createServer({ noDelay: true }, (caller) => {
    const server = connect({ host: LOOPBACK, port, noDelay: true });
    // All of the delay is on the way there, as each timer adds an error of its own. Equal timers fire in order.
    const later = (action: () => void) => setTimeout(action, roundTripMs);
    caller.on("data", (bytes) => later(() => server.write(bytes)));
    caller.on("close", () => later(() => server.end())).on("error", () => {});
    server.on("error", () => caller.destroy()).pipe(caller);
  });
  address.port = String(await listen(proxy));
  return { url: address.href };
});
