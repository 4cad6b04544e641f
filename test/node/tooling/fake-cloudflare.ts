import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { freePort, listen } from "../../../src/node/local/ports.ts";
import { startInstance } from "../../support/instance.ts";

const ACCOUNT = "0".repeat(32);
const TOKEN = "a-cloudflare-token";
const PREVIEWS = `/client/v4/accounts/${ACCOUNT}/workers/workers/kontor/previews`;

/** A stand-in for the API that the real Wrangler calls. It runs each preview on workerd, with the settings uploaded. */
export async function startFakeCloudflare() {
  const previews = new Map();
  const shown = ({ id, name, port }) => ({ id, name, slug: name, urls: [`http://127.0.0.1:${port}`] });

  async function deploy(preview, form) {
    const metadata = JSON.parse(form.get("metadata"));
    if (metadata.migrations?.old_tag !== preview.migrationTag && metadata.migrations) return [400, 10079];
    if (!form.getAll("files").some((file) => file.name === metadata.main_module)) return [400, 10021];

    const texts = Object.entries(metadata.env).filter(([, binding]) => binding.type.endsWith("_text"));
    const { DATABASE_URL, ...settings } = Object.fromEntries(texts.map(([name, binding]) => [name, binding.text]));
    await preview.bank?.stop();
    preview.bank = await startInstance(
      DATABASE_URL,
      { KONTOR_MODE: "", RATE_LIMITS: "", ...settings },
      { port: preview.port },
    );
    preview.migrationTag = metadata.migrations?.new_tag ?? preview.migrationTag;
    preview.deployments.push(metadata);
    return [200, { id: crypto.randomUUID(), urls: [] }];
  }

  async function answer(request) {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = new Response(await buffer(request), {
      headers: { "Content-Type": request.headers["content-type"] ?? "" },
    });
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [400, 6003];
    if (!pathname.startsWith(PREVIEWS)) return [200, {}];

    const [, key, ...rest] = pathname.slice(PREVIEWS.length).split("/");
    if (!key) {
      const { name } = await body.json();
      if (previews.has(name)) return [409, 100338];
      previews.set(name, { id: crypto.randomUUID(), name, port: await freePort(), deployments: [] });
      return [200, shown(previews.get(name))];
    }
    const preview = [...previews.values()].find(({ id, name }) => key === id || key === name);
    if (!preview) return [404, 10025];

    switch ([request.method, ...rest].join(" ")) {
      case "DELETE":
        previews.delete(preview.name);
        await preview.bank?.stop();
        return [200, null];
      case "GET deployments latest":
        return preview.bank ? [200, { migration_tag: preview.migrationTag }] : [404, 10222];
      case "POST deployments":
        return deploy(preview, await body.formData());
      default:
        return [200, shown(preview)];
    }
  }

  const server = createServer(async (request, response) => {
    const [status, result] = await answer(request);
    const reply =
      status === 200
        ? { success: true, errors: [], messages: [], result }
        : { success: false, errors: [{ code: result, message: "Refused" }], messages: [], result: null };
    response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(reply));
  });

  return {
    env: {
      CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${await listen(server)}/client/v4`,
      CLOUDFLARE_API_TOKEN: TOKEN,
      CLOUDFLARE_ACCOUNT_ID: ACCOUNT,
    },
    previews,
    async stop() {
      server.close().closeAllConnections();
      for (const { bank } of previews.values()) await bank?.stop();
    },
  };
}
