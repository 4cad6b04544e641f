import { decodeJwt } from "jose";
import { expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { CLIENT_SECRET, kontistSdk, PAYEE } from "../../support/customer.ts";
import { bank } from "../../support/shared-bank.ts";

const owner = await bank.customer({ canLogIn: true, balance: 1000 });
const client = await owner.client();
const credentials = { client_id: client.id, client_secret: CLIENT_SECRET };
const logIn = (overrides = {}) =>
  bank.requestToken({
    grant_type: "password",
    ...credentials,
    username: owner.email,
    password: PASSWORD,
    ...overrides,
  });
const refresh = (refresh_token, overrides = {}) =>
  bank.requestToken({ grant_type: "refresh_token", ...credentials, refresh_token, ...overrides });

test("the Kontist SDK logs in, refreshes, and with a confirmed token sends a transfer", async () => {
  const sdk = kontistSdk(bank, {
    clientId: client.id,
    clientSecret: CLIENT_SECRET,
    scopes: ["users", "accounts", "offline"],
  });
  const first = await sdk.auth.tokenManager.fetchTokenFromCredentials({
    username: owner.email.toUpperCase(),
    password: PASSWORD,
  });
  const renewed = await sdk.auth.tokenManager.refresh();
  expect(renewed.accessToken).not.toBe(first.accessToken);
  expect((await sdk.graphQL.rawQuery("{ viewer { email } }")).viewer.email).toBe(owner.email);
  await expect(sdk.graphQL.rawQuery("{ viewer { mainAccount { balance } } }")).rejects.toMatchObject({ status: 403 });

  sdk.auth.tokenManager.setToken(owner.token);
  const { createTransfer } = await sdk.graphQL.rawQuery(
    "mutation ($transfer: CreateTransferInput!) { createTransfer(transfer: $transfer) { confirmationId } }",
    { transfer: { ...PAYEE, amount: 250 } },
  );
  await sdk.graphQL.rawQuery(
    "mutation ($id: String!, $code: String!) { confirmTransfer(confirmationId: $id, authorizationToken: $code) { id } }",
    {
      id: createTransfer.confirmationId,
      code: await owner.latestCode(),
    },
  );
  const { viewer } = await sdk.graphQL.rawQuery(
    "{ viewer { mainAccount { balance transactions(first: 1) { edges { node { amount } } } } } }",
  );
  expect(viewer.mainAccount).toEqual({ balance: 750, transactions: { edges: [{ node: { amount: -250 } }] } });
});

test("a password login is unconfirmed, lasts an hour, and has a refresh token only with offline", async () => {
  const reply = await logIn({ scope: "users" });
  expect(reply).toEqual({
    status: 200,
    access_token: expect.any(String),
    token_type: "Bearer",
    expires_in: 3600,
    scope: "users",
  });
  const claims = decodeJwt(reply.access_token);
  expect(claims).toMatchObject({ sub: owner.id, client_id: client.id, scope: "users", exp: claims.iat + 3600 });
  expect(claims.cnf).toBeUndefined();
});

test("a wrong password and an unknown email look the same", async () => {
  const wrongPassword = await logIn({ password: "not this one" });
  expect(wrongPassword).toMatchObject({ status: 400, error: "invalid_grant" });
  expect(await logIn({ username: `${crypto.randomUUID()}@example.com` })).toEqual(wrongPassword);
});

test("the password grant is for the client's owner, unless the operator trusts the client", async () => {
  const stranger = await bank.customer({ canLogIn: true });
  expect(await logIn({ username: stranger.email })).toMatchObject({ status: 400 });
  expect(
    await logIn({ username: stranger.email, client_id: (await owner.client({ trusted: true })).id }),
  ).toMatchObject({ status: 200 });
});

test("a refresh token can be used again, never widens, and is not interchangeable with an access token", async () => {
  const { access_token, refresh_token } = await logIn({ scope: "users accounts offline" });

  expect(await refresh(refresh_token, { scope: "users" })).toMatchObject({ status: 200, scope: "users" });
  expect((await refresh(refresh_token)).scope.split(" ").sort()).toEqual(["accounts", "offline", "users"]);
  expect(await refresh(refresh_token, { scope: "users transfers" })).toMatchObject({
    status: 400,
    error: "invalid_scope",
  });
  expect(await refresh(refresh_token, { client_id: (await owner.client()).id })).toMatchObject({
    error: "invalid_grant",
  });
  expect(await refresh(access_token)).toMatchObject({ error: "invalid_grant" });
  expect(await refusal(bank.api(refresh_token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
});

test("a token with alg none, or with changed claims, is refused", async () => {
  const [header, claims, signature] = owner.token.split(".");
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
  const { kid } = JSON.parse(Buffer.from(header, "base64url").toString());
  const changed = encode({ ...decodeJwt(owner.token), scope: "admin" });

  for (const token of [`${encode({ alg: "none", kid })}.${claims}.`, `${header}.${changed}.${signature}`]) {
    expect(await refusal(bank.api(token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
  }
});

test("client credentials give a token without a user, and only to a client with a secret", async () => {
  const { access_token } = await bank.requestToken({ grant_type: "client_credentials", ...credentials });
  expect(await refusal(bank.api(access_token).run("{ viewer { id } }"))).toMatchObject({ code: "AUTH_USER_REQUIRED" });

  const { id } = await owner.client({ secret: null });
  expect(await bank.requestToken({ grant_type: "client_credentials", client_id: id })).toMatchObject({
    error: "unauthorized_client",
  });
});

test("a secret comes in the body, in JSON, or as HTTP Basic, raw or form-encoded", async () => {
  const secret = "a+b c%20:ü";
  const { id } = await owner.client({ secret });
  const grant = { grant_type: "client_credentials" };
  for (const sent of [secret, encodeURIComponent(secret)]) {
    const Authorization = `Basic ${Buffer.from(`${id}:${sent}`).toString("base64")}`;
    expect(await bank.requestToken(grant, { Authorization })).toMatchObject({ status: 200 });
  }
  const asJson = await fetch(`${bank.url}/api/oauth/token`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...grant, client_id: id, client_secret: secret }),
  });
  expect([asJson.status, asJson.headers.get("Cache-Control")]).toEqual([200, "no-store"]);
});

test.each([
  [{ grant_type: "" }, 400, "invalid_request"],
  [{ grant_type: "implicit" }, 400, "unsupported_grant_type"],
  [{ username: "a\u0000b" }, 400, "invalid_request"],
  [{ scope: "admin" }, 400, "invalid_scope"],
  [{ client_secret: "wrong" }, 401, "invalid_client"],
  [{ client_secret: "" }, 401, "invalid_client"],
  [{ client_id: "unknown" }, 401, "invalid_client"],
  [{ grant_type: "client_credentials", client_id: "admin" }, 401, "invalid_client"],
])("%j is refused in OAuth's shape", async (overrides, status, error) => {
  expect(await logIn(overrides)).toEqual({ status, error, error_description: expect.any(String) });
});

test("a client gets only its own grant types", async () => {
  const { id } = await owner.client({ grantTypes: ["AUTHORIZATION_CODE"] });
  expect(await logIn({ client_id: id })).toMatchObject({ error: "unauthorized_client" });
});
