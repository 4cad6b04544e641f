import { expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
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
])("%j is refused by name, on creation and on update", async (input) => {
  const customer = await bank.customer();
  const expected = { status: 400, field: `client.${Object.keys(input)[0]}` };
  expect(await refusal(create(customer, input))).toMatchObject(expected);
  expect(await refusal(update(customer, { id: (await create(customer)).id, ...input }))).toMatchObject(expected);
});
