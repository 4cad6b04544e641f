import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { listen } from "../../../../src/node/local/ports.ts";

const BIC = '\\{"financialInstitutionId":\\{"bicfi":"[A-Z]{6}[A-Z0-9]{5}"\\}\\}';
// The EPC's body has these four members and no others. The name is in SEPA's alphabet, and each BIC has 11 characters.
const BODY = new RegExp(
  `^\\{"party":\\{"name":"(?! )[a-zA-Z0-9/?:().,'+ -]{1,140}"\\},"partyAccount":\\{"iban":"[A-Z]{2}\\d{2}[A-Z0-9]{1,30}"\\},"partyAgent":${BIC},"requestingAgent":${BIC}\\}$`,
);
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d\d[1-9]Z$/;

/** A provider of the EPC's API on loopback, behind OAuth's client credentials grant. It looks up no BIC. */
export async function startProvider() {
  const client = { grant_type: "client_credentials", client_id: "kontor", client_secret: "s3cr&t +", scope: "VOP" };
  const requestIds = new Set();
  let open = 0;
  const provider = {
    settings: {},
    /** These access tokens are valid. */
    tokens: [],
    /** These are the bodies of the well-formed checks. */
    requests: [],
    mostAtOnce: 0,
    /** Given a check's body, this returns or resolves to `[status, body, headers]`, or to "hang up". */
    answer: (_request) => [200, { partyNameMatch: "MTCH" }],
    stop: () => server.close().closeAllConnections(),
  };

  function issueToken(body) {
    const form = new URLSearchParams(body);
    if (Object.entries(client).some(([name, value]) => form.get(name) !== value))
      return [400, { error: "invalid_client" }];
    provider.tokens.push(crypto.randomUUID());
    return [200, { access_token: provider.tokens.at(-1), token_type: "Bearer", expires_in: 300 }];
  }

  function verify({ url, method, headers }, body) {
    const [id, timestamp] = [headers["x-request-id"], headers["x-request-timestamp"]];
    if (method !== "POST" || url !== "/vop/v1/payee-verifications") return [404, {}];
    if (!provider.tokens.some((token) => headers.authorization === `Bearer ${token}`))
      return [401, { code: "CLIENT_INVALID" }];
    const age = Date.now() - Date.parse(timestamp);
    if (!TIMESTAMP.test(timestamp) || age > 30_000 || age < -1_000) return [400, { code: "TIMESTAMP_INVALID" }];
    if (headers["content-type"] !== "application/json" || !UUID.test(id) || requestIds.has(id) || !BODY.test(body))
      return [400, { code: "FORMAT_ERROR" }];
    requestIds.add(id);
    provider.requests.push(JSON.parse(body));
    return provider.answer(JSON.parse(body));
  }

  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    provider.mostAtOnce = Math.max(provider.mostAtOnce, ++open);
    const body = await text(request);
    const reply = await (request.url === "/token" ? issueToken(body) : verify(request, body));
    open -= 1;
    if (reply === "hang up") return request.socket.destroy();
    const [status, content, headers] = reply;
    response
      .writeHead(status, { "X-Request-ID": request.headers["x-request-id"] ?? "", ...headers })
      .end(typeof content === "string" ? content : JSON.stringify(content));
  });
  const origin = `http://127.0.0.1:${await listen(server)}`;
  provider.settings = {
    PAYEE_CHECK_URL: origin,
    PAYEE_CHECK_TOKEN_URL: `${origin}/token`,
    PAYEE_CHECK_CLIENT_ID: client.client_id,
    PAYEE_CHECK_CLIENT_SECRET: client.client_secret,
    PAYEE_CHECK_SCOPE: client.scope,
  };
  return provider;
}
