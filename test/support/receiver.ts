import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { listen } from "../../src/node/local/ports.ts";

/** A webhook's receiver on loopback. */
export async function startReceiver() {
  const receiver = {
    url: "",
    /** Every request so far, with its parsed `event`, the time `at` which it came, and the `status` of the reply. */
    requests: [],
    /** Given a request, this returns or resolves to the reply's status, or to `[status, headers]`. */
    answer: (_request) => 204,
    /** The events that were answered with a 2xx, or those of one type. */
    accepted: (type?) =>
      receiver.requests
        .filter(({ status, event }) => status < 300 && (!type || event.type === type))
        .map(({ event }) => event),
    stop: () => server.close().closeAllConnections(),
  };

  const server = createServer({ keepAliveTimeout: 0 }, async (incoming, response) => {
    const body = await text(incoming);
    const request = { path: incoming.url, headers: incoming.headers, body, event: JSON.parse(body), at: Date.now() };
    receiver.requests.push(request);
    const [status, headers] = [await receiver.answer(request)].flat();
    request.status = status;
    response.writeHead(status, headers).end();
  });
  receiver.url = `http://127.0.0.1:${await listen(server)}/hook`;
  return receiver;
}

/** Returns the request's event, and throws unless the secret has signed it. */
export const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
