import { expect, test } from "vitest";
import { outcomes, refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { passwordLogin } from "../../support/console.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

const FIELDS = "id name redirectUri grantTypes scopes confidential strict confirmAtLogin trusted";
const APP = {
  name: "App",
  secret: "first secret",
  redirectUri: "https://app.example/cb",
  grantTypes: ["PASSWORD"],
  scopes: ["USERS"],
};
const create = (api, overrides = {}) =>
  api.run(`mutation ($client: CreateClientInput!) { createClient(client: $client) { ${FIELDS} } }`, {
    client: { ...APP, ...overrides },
  });
const update = (api, client) =>
  api.run(`mutation ($client: UpdateClientInput!) { updateClient(client: $client) { ${FIELDS} } }`, { client });
const remove = (api, id) => api.run("mutation ($id: String!) { deleteClient(id: $id) { name } }", { id });
const logIn = (customer, client_id, client_secret) =>
  bank.requestToken({ grant_type: "password", client_id, client_secret, username: customer.email, password: PASSWORD });

test("a user creates, changes and deletes a client, and its tokens end with it", async () => {
  const customer = await bank.customer({ canLogIn: true });
  const client = await create(customer);
  expect(client).toMatchObject({ name: "App", scopes: ["USERS"], confidential: true, strict: false, trusted: false });
  expect(JSON.stringify(await bank.sql("select * from clients where id = $1", [client.id]))).not.toContain(APP.secret);

  const changed = await update(customer, { id: client.id, name: "Renamed", secret: "second secret" });
  expect(changed).toEqual({ ...client, name: "Renamed" });
  expect(await customer.run(`{ viewer { clients { ${FIELDS} } client(id: "${client.id}") { name } } }`)).toEqual({
    clients: [changed],
    client: { name: "Renamed" },
  });
  expect((await logIn(customer, client.id, APP.secret)).status).toBe(401);

  const { access_token } = await logIn(customer, client.id, "second secret");
  expect(await remove(customer, client.id)).toEqual({ name: "Renamed" });
  expect(await refusal(bank.api(access_token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
});

test("a user sees the apps that they have let in, and can revoke one", async () => {
  const customer = await bank.customer({ canLogIn: true });
  const { id } = await create(customer);
  const { access_token } = await logIn(customer, id, APP.secret);

  const { authorizedApps } = await customer.run("{ viewer { authorizedApps { clientId name scopes } } }");
  expect(authorizedApps).toContainEqual({ clientId: id, name: "App", scopes: ["USERS"] });
  await customer.run("mutation ($id: ID!) { revokeApp(clientId: $id) { success } }", { id });
  expect(await refusal(bank.api(access_token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
});

test("another user's client does not exist, and a change needs a confirmed token", async () => {
  const [owner, other] = [await bank.customer(), await bank.customer()];
  const { id } = await create(owner);
  expect(await other.run(`{ viewer { clients { id } client(id: "${id}") { id } } }`)).toEqual({
    clients: [],
    client: null,
  });
  expect(await refusal(update(other, { id, name: "Mine" }))).toMatchObject({ status: 404 });
  expect(await refusal(remove(other, id))).toMatchObject({ status: 404 });

  const unconfirmed = bank.api(await bank.issueToken(owner.id, ["CLIENTS"], false));
  expect(await unconfirmed.run("{ viewer { clients { name } } }")).toEqual({ clients: [{ name: "App" }] });
  expect(await refusal(remove(unconfirmed, id))).toMatchObject({ status: 403 });
});

test.each([
  { scopes: ["ADMIN"] },
  { redirectUri: "http://app.example/cb" },
  { redirectUri: "javascript:alert(1)" },
  { redirectUri: "https://app.example/cb#fragment" },
  { redirectUri: "https://*.example/cb" },
  { redirectUri: "https://a;b.example/cb" },
  { redirectUri: "/relative" },
  { name: "" },
  { name: " KONTOR-Cоnsole " },
])("%j is refused by name, on creation and on update", async (input) => {
  const customer = await bank.customer();
  const expected = { status: 400, field: `client.${Object.keys(input)[0]}` };
  expect(await refusal(create(customer, input))).toMatchObject(expected);
  expect(await refusal(update(customer, { id: (await create(customer)).id, ...input }))).toMatchObject(expected);
});

const operator = { run: (query, variables) => bank.admin(query, variables) };

test("the operator creates, lists, changes and deletes clients of its own, but none that is built in", async () => {
  const { id } = await bank.admin(
    "mutation ($client: CreateClientInput!) { createClient(client: $client, trusted: true) { id } }",
    { client: { ...APP, name: "Kontor" } },
  );
  await update(operator, { id, secret: "second secret" });
  const customer = await bank.customer({ canLogIn: true });
  const { access_token } = await passwordLogin(customer, { id, secret: "second secret" });

  const listed = (await bank.admin("{ clients { id } }")).map((client) => client.id);
  expect([listed.includes(id), listed.includes("console")]).toEqual([true, false]);
  const own = await create(customer);
  expect(await bank.admin(`{ clients(ownerId: "${customer.id}") { id } }`)).toEqual([{ id: own.id }]);

  const removeAsOperator = (clientId) => bank.admin(`mutation { deleteClient(id: "${clientId}") { id } }`);
  const refused = [update(operator, { id: "console", name: "x" }), removeAsOperator("device"), remove(customer, id)];
  expect(await outcomes(refused)).toEqual({ CLIENT_NOT_FOUND: 3 });
  expect(await bank.api(access_token).run("{ viewer { id } }")).toEqual({ id: customer.id });
  await removeAsOperator(id);
  expect(await refusal(bank.api(access_token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
});

test("once a client is trusted, only the operator changes it or its webhooks", async () => {
  const owner = await bank.customer();
  const { id } = await create(owner);
  const addWebhook = (api) =>
    api.run(`mutation { createWebhook(clientId: "${id}", url: "${bank.url}/health") { id } }`);
  const webhook = await addWebhook(owner);

  // The owner's change has read the client before it is trusted, and commits after.
  const trust = () => bank.admin(`mutation { setClientTrusted(id: "${id}", trusted: true) { id } }`);
  const redirect = () => update(owner, { id, redirectUri: "https://elsewhere.example/cb" });
  const raced = await raceBehindLock(bank, rowLock("clients", id), [trust, redirect]);
  expect(await outcomes([...raced, remove(owner, id), addWebhook(owner)])).toEqual({ ok: 1, CLIENT_OPERATOR_ONLY: 3 });

  const switchOff = (api) => api.run(`mutation { updateWebhook(id: "${webhook.id}", enabled: false) { status } }`);
  expect(await refusal(switchOff(owner))).toMatchObject({ status: 404 });
  expect(await switchOff(operator)).toEqual({ status: "DISABLED" });
  expect(await update(operator, { id, name: "Renamed" })).toMatchObject({
    redirectUri: APP.redirectUri,
    name: "Renamed",
  });
});

test("redirectUris replaces the list, redirectUri its first, and only the list's callers must make sense", async () => {
  const customer = await bank.customer();
  const { id } = await create(customer, { grantTypes: ["REFRESH_TOKEN"] });
  const [a, b, c] = ["a", "b", "c"].map((host) => `https://${host}.example/cb`);
  const urisAfter = async (changes) => {
    await update(customer, { id, ...changes });
    return (await customer.run(`{ viewer { client(id: "${id}") { redirectUris } } }`)).client.redirectUris;
  };
  expect(await urisAfter({ redirectUris: [a, b, a], grantTypes: ["AUTHORIZATION_CODE"] })).toEqual([a, b]);
  expect(await urisAfter({ redirectUri: c })).toEqual([c, b]);
  expect(await urisAfter({ name: "Renamed" })).toEqual([c, b]);
  expect(await urisAfter({ redirectUri: null })).toEqual([]);

  for (const [input, field] of [
    [{ redirectUris: [a, "javascript:alert(1)"] }, "redirectUris[1]"],
    [{ redirectUri: a }, "redirectUris"],
    [{ grantTypes: ["AUTHORIZATION_CODE"] }, "grantTypes"],
    [{ grantTypes: ["REFRESH_TOKEN"] }, "grantTypes"],
    [{ grantTypes: ["CLIENT_CREDENTIALS"], secret: null }, "grantTypes"],
    [{ strict: true }, "grantTypes"],
    [{ name: "Kontor" }, "name"],
  ]) {
    const refused = await refusal(create(customer, { redirectUri: undefined, redirectUris: [], ...input }));
    expect(refused).toMatchObject({ status: 400, field: `client.${field}` });
  }
  expect(await refusal(create(operator))).toMatchObject({ field: "client.grantTypes" });
});
