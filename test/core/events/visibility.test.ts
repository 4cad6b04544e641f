import { afterAll, expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { CLIENT_SECRET } from "../../support/customer.ts";
import { pairDevice, userRoute } from "../../support/device.ts";
import { readEventPage, readToEnd } from "../../support/events.ts";
import { FormBrowser } from "../../support/form-browser.ts";
import { startPrivateBank } from "../../support/private-bank.ts";
import { startReceiver } from "../../support/receiver.ts";

const bank = await startPrivateBank();
const receiver = await startReceiver();
afterAll(() => Promise.all([receiver.stop(), bank.stop()]));

const [owner, user] = [await bank.customer(), await bank.customer({ canLogIn: true })];
const browser = new FormBrowser(bank);
const VERIFIER = "v".repeat(43);
const CHALLENGE = Buffer.from(await crypto.subtle.digest("SHA-256", Buffer.from(VERIFIER))).toString("base64url");

const book = async () => `transaction.created ${await user.book({ amount: 100 })}`;
const revoked = expect.stringMatching(/^grant\.revoked /);
const removeDevice = async ({ id }) =>
  expect(await userRoute(bank, user.token, "DELETE", `/devices/${id}`)).toMatchObject({ status: 204 });

/** A client with a webhook, and what it can do through OAuth. */
async function newApp() {
  // Only a trusted client may pair the devices of a user who does not own it.
  const client = await owner.client({ trusted: true });
  const path = `/hook/${client.id}`;
  const webhook = await bank.admin(
    `mutation { createWebhook(clientId: "${client.id}", url: "${new URL(path, receiver.url)}") { id } }`,
  );
  const credentials = { client_id: client.id, client_secret: CLIENT_SECRET };
  const requestToken = (parameters) => bank.requestToken({ ...credentials, ...parameters });
  const deliveries = () =>
    bank.sql("select status, failures from webhook_deliveries where webhook_id = $1 order by sequence", [webhook.id]);

  const app = {
    id: client.id,
    credentials,
    requestToken,
    deliveries,
    exchange: (code) =>
      requestToken({
        grant_type: "authorization_code",
        code,
        redirect_uri: client.redirectUri,
        code_verifier: VERIFIER,
      }),
    code: (scope = "transactions offline") =>
      browser.code(user, client, { scope, code_challenge: CHALLENGE, code_challenge_method: "S256" }),
    async consent(scope?) {
      const code = await app.code(scope);
      return { code, token: (await app.exchange(code)).access_token };
    },
    async consentAndConfirm(scope?) {
      const { code, token } = await app.consent(scope);
      return { code, ...(await confirm(token)) };
    },
    async asItself(parameters = {}) {
      const api = bank.api((await requestToken({ grant_type: "client_credentials", ...parameters })).access_token);
      return (...call) => api.run(...call);
    },
    async listed(parameters?) {
      const { events } = await readToEnd(await app.asItself(parameters));
      return events.map(({ type, subjectId }) => `${type} ${subjectId}`);
    },
    /** What the webhook has accepted, once nothing is pending. */
    async delivered() {
      await expect.poll(async () => (await deliveries()).filter(({ status }) => status === "PENDING")).toEqual([]);
      const accepted = receiver.requests.filter((request) => request.path === path && request.status === 204);
      return accepted.map(({ event }) => `${event.type} ${event.data.id}`);
    },
    async expectToSee(events) {
      expect(await app.listed(), "in the list").toEqual(events);
      const delivered = await app.delivered();
      expect(delivered, "by webhook").toEqual(expect.arrayContaining(events));
      expect(delivered, "by webhook").toHaveLength(events.length);
    },
  };
  return app;
}

/** Passes push MFA, which the sandbox answers without a device. */
async function confirm(token) {
  const { id } = (await userRoute(bank, token, "POST", "/mfa/challenges")).body;
  await bank.admin(`mutation { answerChallenge(id: "${id}", answer: VERIFIED) }`);
  return (await userRoute(bank, token, "POST", `/mfa/challenges/${id}/token`)).body;
}

test("a client sees a customer's events from the second factor on, and another client sees none", async () => {
  const [app, other] = [await newApp(), await newApp()];
  await book();
  const { token } = await app.consent();
  await book();
  await app.expectToSee([]);

  await confirm(token);
  const seen = await book();
  await owner.book({ amount: 1 });
  await confirm(token);
  await app.expectToSee([seen]);
  await other.expectToSee([]);
});

test("an event needs its scope in the grant, the client and the token, and the operator's reach no client", async () => {
  const [app, narrow] = [await newApp(), await newApp()];
  await book();
  await app.consentAndConfirm("users accounts transactions transfers");
  await narrow.consentAndConfirm("users accounts");
  const transfer = `transfer.updated ${(await user.transfer({ amount: 1 })).id}`;
  await app.expectToSee([transfer, expect.stringMatching(/^transaction\.created /)]);
  await narrow.expectToSee([]);
  expect(await app.listed({ scope: "transfers" })).toEqual([transfer]);

  const asBefore = await app.asItself();
  await bank.admin(`mutation { updateClient(client: { id: "${app.id}", scopes: [TRANSFERS] }) { id } }`);
  await book();
  expect((await readToEnd(asBefore)).events.map((event) => event.type)).toEqual(["transfer.updated"]);
  expect(await app.delivered()).toHaveLength(2);
});

test("the list takes only a client's own token, and an empty page moves past what the client may not see", async () => {
  const refusalOf = (api) => refusal(readEventPage((...call) => api.run(...call)));
  expect(await refusalOf(user)).toMatchObject({ code: "AUTH_CLIENT_REQUIRED" });
  expect(await refusalOf(bank.api(await bank.operator.token()))).toMatchObject({ code: "AUTH_CLIENT_REQUIRED" });
  expect(await refusalOf(bank.api())).toMatchObject({ status: 401 });

  await book();
  const { cursor } = await readToEnd((...call) => bank.admin(...call));
  expect(await readEventPage(await (await newApp()).asItself())).toEqual({ events: [], cursor, hasNextPage: false });
});

test("a grant that has expired opens nothing, and is not reported as revoked", async () => {
  const app = await newApp();
  await app.consentAndConfirm();
  await bank.sql("update grants set expires_at = now() - interval '2 hours' where client_id = $1", [app.id]);
  await book();
  await app.expectToSee([]);
  await bank.runCron();
  await app.expectToSee([]);
});

test("a client is not told when a grant without a second factor is revoked", async () => {
  const app = await newApp();
  await app.consent();
  await user.run(`mutation { revokeApp(clientId: "${app.id}") { success } }`);
  await app.expectToSee([]);
});

test("a grant that 0.1.0 confirmed starts at its next refresh", async () => {
  const app = await newApp();
  const { refresh_token } = await app.consentAndConfirm();
  // No trigger fires, because the row is meant to have been like this from the start.
  await bank.sql(`
    set session_replication_role = replica;
    update grants set confirmed_at = default, confirming_devices = default where client_id = '${app.id}'`);
  await book();
  expect(await app.requestToken({ grant_type: "refresh_token", refresh_token })).toMatchObject({ status: 200 });
  await app.expectToSee([await book()]);
});

test("removing a device revokes the grant that it confirmed, and a new grant opens no past", async () => {
  const app = await newApp();
  const device = await pairDevice(user, (await app.consent()).token);
  await removeDevice(device);
  await book();
  await app.consentAndConfirm();
  await app.expectToSee([revoked, await book()]);
});

test("a code opens nothing if the device that confirmed its login is removed before the exchange", async () => {
  const app = await newApp();
  const device = await pairDevice(user, (await app.consent()).token);
  const code = await app.code();
  await removeDevice(device);
  expect(await app.exchange(code)).toMatchObject({ error: "invalid_grant" });
  await book();
  await app.expectToSee([revoked]);
});

// A new password comes last, because it also ends the token that the other tests use.
test.each([
  ["the user revokes the app", (app) => user.run(`mutation { revokeApp(clientId: "${app.id}") { success } }`)],
  [
    "the client revokes its token",
    ({ credentials }, { token }) =>
      fetch(`${bank.url}/api/oauth/revoke`, { method: "POST", body: new URLSearchParams({ ...credentials, token }) }),
  ],
  ["the code is used twice", (app, { code }) => app.exchange(code)],
  ["the device is removed", (_, { device }) => removeDevice(device)],
  ["trust is withdrawn", (app) => bank.admin(`mutation { setClientTrusted(id: "${app.id}", trusted: false) { id } }`)],
  [
    "the password is set",
    () => bank.admin(`mutation { setPassword(customerId: "${user.id}", password: "${PASSWORD}") { id } }`),
  ],
])("when %s, the client is told, and gets nothing else that is old, waiting or new", async (_, revoke) => {
  const app = await newApp();
  const grant = await app.consent();
  const device = await pairDevice(user, grant.token);
  receiver.answer = ({ path, event }) => (path.endsWith(app.id) && event.type !== "grant.revoked" ? 503 : 204);
  const waiting = await book();
  await expect.poll(async () => (await app.deliveries())[0].failures).toBeGreaterThan(0);
  expect(await app.listed()).toEqual([waiting]);

  await revoke(app, { ...grant, device });
  await book();
  await bank.sql("update webhook_deliveries set next_attempt_at = now() where status = 'PENDING'");
  await bank.runCron();
  await app.expectToSee([revoked]);
  expect((await app.deliveries()).map(({ status }) => status)).toEqual(["CANCELED", "DELIVERED"]);
});
