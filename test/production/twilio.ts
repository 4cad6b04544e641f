import { randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { listen } from "../../src/node/local/ports.ts";

const E164 = /^\+[1-9]\d{1,14}$/;

/** A stand-in for Twilio's Messages resource, which refuses what Twilio's docs say that it refuses. */
export async function startTwilio() {
  const accountSid = `AC${randomBytes(16).toString("hex")}`;
  const authToken = randomBytes(16).toString("hex");
  const requests = [];
  const scripts = new Map();

  function violation(request, form) {
    if (request.headers.authorization !== `Basic ${btoa(`${accountSid}:${authToken}`)}`) return [401, 20003];
    if (request.url !== `/2010-04-01/Accounts/${accountSid}/Messages.json`) return [404, 20404];
    if (request.method !== "POST") return [405, 20004];
    const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
    if (!isForm || !form.To) return [400, 21604];
    if (!E164.test(form.To)) return [400, 21211];
    if (!form.From && !form.MessagingServiceSid) return [400, 21603];
    if (!form.Body) return [400, 21602];
    if (form.Body.length > 1600) return [400, 21617];
    const { ValidityPeriod = "36000" } = form;
    if (!/^[1-9]\d*$/.test(ValidityPeriod) || ValidityPeriod > 36_000) return [400, 90007];
  }

  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const step = scripts.get(form.To)?.shift() ?? [201];
    const outcome = violation(request, form) ?? (typeof step === "function" ? await step() : step);
    const [status, code] = outcome === "hang up" ? [] : outcome;
    requests.push({ ...form, status, at: Date.now() });
    if (!status) return response.destroy();

    const reply =
      status === 201 ? { status: "queued", body: form.Body } : { status, code, message: `About ${form.To}` };
    response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(reply));
  });

  return {
    settings: {
      TWILIO_API_URL: `http://127.0.0.1:${await listen(server)}`,
      TWILIO_ACCOUNT_SID: accountSid,
      TWILIO_AUTH_TOKEN: authToken,
      TWILIO_FROM: "Kontor",
    },
    /** The next answers for a number: `[status, error code]`, "hang up", or a function that resolves to one. */
    script: (number, ...steps) => scripts.set(number, steps),
    requestsTo: (number) => requests.filter((request) => request.To === number),
    stop: () => server.close().closeAllConnections(),
  };
}
