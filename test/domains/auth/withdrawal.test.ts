import { decodeJwt } from "jose";
import { expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { CLIENT_SECRET } from "../../support/customer.ts";
import { pairDevice } from "../../support/device.ts";
import { FormBrowser } from "../../support/form-browser.ts";
import { bank } from "../../support/shared-bank.ts";

const user = await bank.customer({ canLogIn: true });
const update = (client) =>
  user.run("mutation ($client: UpdateClientInput!) { updateClient(client: $client) { id } }", { client });
const logIn = async ({ id }) =>
  (
    await bank.requestToken({
      grant_type: "password",
      client_id: id,
      client_secret: CLIENT_SECRET,
      username: user.email,
      password: PASSWORD,
    })
  ).access_token;
const browser = new FormBrowser(bank);
const renewSilently = async (client) => (await browser.authorize(client, { prompt: "none" })).answer;

test("consent does not follow a client to a new redirect URI", async () => {
  const client = await user.client();
  await browser.code(user, client);
  await update({ id: client.id, name: "Renamed" });
  expect(await renewSilently(client)).toHaveProperty("code");

  const redirectUri = "https://elsewhere.example/callback";
  await update({ id: client.id, redirectUri });
  expect(await renewSilently({ ...client, redirectUri })).toMatchObject({ error: "consent_required" });
});

test("an app that has consent and no token is listed, and can be revoked", async () => {
  const client = await user.client();
  await browser.code(user, client);
  expect((await user.run("{ viewer { authorizedApps { clientId } } }")).authorizedApps).toContainEqual({
    clientId: client.id,
  });

  const revoke = () => user.run(`mutation { revokeApp(clientId: "${client.id}") { success } }`);
  await revoke();
  expect(await renewSilently(client)).toMatchObject({ error: "consent_required" });
  expect(await refusal(revoke())).toMatchObject({ status: 404 });
});

test("a second factor does not bring back a scope that the client has lost", async () => {
  const client = await user.client();
  const token = await logIn(client);
  await update({ id: client.id, scopes: ["USERS"] });
  expect(decodeJwt((await pairDevice(user, token)).token).scope).toBe("users");
});

test("withdrawing trust ends other users' grants", async () => {
  const client = await (await bank.customer()).client({ trusted: true });
  const token = await logIn(client);
  await bank.admin(`mutation { setClientTrusted(id: "${client.id}", trusted: false) { trusted } }`);
  expect(await refusal(bank.api(token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
});
