import { expect, onTestFinished } from "vitest";
import { startReceiver, verify } from "../../support/receiver.ts";

const WEBHOOK = "id clientId url types status previousSecretExpiresAt";
const DELIVERY = "id status nextAttemptAt event { id type } attempts { at durationMs responseStatus error }";

/** The webhook API as the operator uses it or, given a customer, as the owner of a client does. */
export function ownerOf(bank, customer?, clientId = null) {
  const run = (query, variables = {}) => (customer ? customer.run(query, variables) : bank.admin(query, variables));
  const read = async (field) => (customer ? (await run(`{ viewer { it: ${field} } }`)).it : run(`{ ${field} }`));
  const deliveries = async (id, filter = "") =>
    (await read(`webhookDeliveries(webhookId: "${id}" ${filter}) { edges { node { ${DELIVERY} } } }`)).edges.map(
      (edge) => edge.node,
    );

  return {
    customer,
    clientId,
    deliveries,
    list: (of = clientId) => read(`webhooks(clientId: ${JSON.stringify(of)}) { ${WEBHOOK} }`),
    create: (url, types = ["webhook.test"], of = clientId) =>
      run(
        `mutation ($url: String!, $types: [String!]) { createWebhook(clientId: ${JSON.stringify(of)}, url: $url, types: $types) { id secret } }`,
        { url, types },
      ),
    update: (id, changes) =>
      run(
        `mutation ($url: String, $types: [String!], $enabled: Boolean) { updateWebhook(id: "${id}", url: $url, types: $types, enabled: $enabled) { ${WEBHOOK} } }`,
        changes,
      ),
    delete: (id) => run(`mutation { deleteWebhook(id: "${id}") { id } }`),
    rotate: (id, overlap = "") => run(`mutation { rotateWebhookSecret(id: "${id}" ${overlap}) { id secret } }`),
    test: (id) => run(`mutation { sendTestEvent(webhookId: "${id}") { ${DELIVERY} } }`),
    resend: (id) => run(`mutation { resendWebhookDelivery(id: "${id}") { ${DELIVERY} } }`),
    /** Waits until the newest delivery lists that many attempts, and returns it. */
    async attempted(id, count = 1) {
      let newest;
      const attempts = async () => {
        [newest] = await deliveries(id, "first: 1");
        return newest?.attempts.length;
      };
      await expect.poll(attempts).toBeGreaterThanOrEqual(count);
      return newest;
    },
  };
}

export async function newClientOwner(bank) {
  const customer = await bank.customer();
  const { id } = await customer.client({ secret: null, grantTypes: ["AUTHORIZATION_CODE"] });
  return ownerOf(bank, customer, id);
}

/** A new webhook with a receiver of its own, which stops with the test. */
export async function withReceiver(owner, types?) {
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  return { receiver, ...(await owner.create(receiver.url, types)) };
}

/** Makes the receiver hold its replies until the returned function gives their status. */
export function holdReplies(receiver) {
  const { promise, resolve } = Promise.withResolvers();
  receiver.answer = () => promise;
  return resolve;
}

/** For each secret, whether `standardwebhooks` accepts the request with it. */
export const signedBy = (request, ...secrets) =>
  secrets.map((secret) => {
    try {
      return Boolean(verify(secret, request));
    } catch {
      return false;
    }
  });
