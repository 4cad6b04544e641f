import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { refusal, tally, times } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { CLIENT_SECRET, kontistSdk } from "../../support/customer.ts";
import { deviceKeys, pairDevice, userRoute } from "../../support/device.ts";
import { FormBrowser } from "../../support/form-browser.ts";
import { bank } from "../../support/shared-bank.ts";

async function unconfirmedUser() {
  const customer = await bank.customer();
  const token = await bank.issueToken(customer.id, ["ACCOUNTS"], false);
  return { customer, token, call: (method, path, body?) => userRoute(bank, token, method, path, body) };
}
const readBalance = (token) => bank.api(token).run("{ viewer { mainAccount { balance } } }");

describe("device binding", () => {
  test("the Kontist SDK binds a device, and its refresh token stays confirmed", async () => {
    const customer = await bank.customer({ canLogIn: true, balance: 77 });
    const sdk = kontistSdk(bank, {
      clientId: (await customer.client()).id,
      clientSecret: CLIENT_SECRET,
      scopes: ["accounts", "offline"],
    });
    await sdk.auth.tokenManager.fetchTokenFromCredentials({ username: customer.email, password: PASSWORD });

    const { key, sign } = deviceKeys();
    const { deviceId, challengeId } = await sdk.auth.device.createDevice({ name: "Sample phone", key });
    await sdk.auth.device.verifyDevice(deviceId, { challengeId, signature: sign(await customer.latestCode()) });
    const challenge = await sdk.auth.device.createDeviceChallenge(deviceId);
    await sdk.auth.device.verifyDeviceChallenge(deviceId, challenge.id, { signature: sign(challenge.stringToSign) });

    expect(decodeJwt((await sdk.auth.tokenManager.refresh()).accessToken).cnf).toEqual({ kid: deviceId });
    expect((await sdk.graphQL.rawQuery("{ viewer { mainAccount { balance } } }")).viewer.mainAccount.balance).toBe(77);
  });

  test.each(["zz", `04${"00".repeat(64)}`, `02${"11".repeat(32)}`, 5])(
    "the key %s is refused, and no SMS is sent",
    async (key) => {
      const { call, customer } = await unconfirmedUser();
      expect(await call("POST", "/devices", { name: "Phone", key })).toMatchObject({
        status: 400,
        body: { field: "key" },
      });
      expect(await customer.messages()).toEqual([]);
    },
  );

  test("a bad signature counts as a wrong code, and an unverified device gets no challenge", async () => {
    const { call, customer } = await unconfirmedUser();
    const { key, sign } = deviceKeys();
    const { deviceId } = (await call("POST", "/devices", { name: "Phone", key })).body;
    const code = await customer.latestCode();
    const verify = (signature) => call("POST", `/devices/${deviceId}/verify`, { signature });

    for (const signature of ["not hex", sign("guess"), deviceKeys().sign(code), sign(""), "30", sign("1"), sign("2")]) {
      expect(await verify(signature)).toMatchObject({ status: 400, body: { field: "signature" } });
    }
    expect((await verify(sign(code))).status).toBe(429);
    expect((await call("POST", `/devices/${deviceId}/challenges`)).status).toBe(409);
  });

  test("a signature works once, also in parallel, and not for another challenge", async () => {
    const { call, customer, token } = await unconfirmedUser();
    const device = await pairDevice(customer, token, deviceKeys("ieee-p1363"));
    const newChallenge = async () => (await call("POST", `/devices/${device.id}/challenges`)).body;
    const [first, second] = [await newChallenge(), await newChallenge()];
    const verify = ({ id }) =>
      call("POST", `/devices/${device.id}/challenges/${id}/verify`, { signature: device.sign(first.stringToSign) });

    expect(tally((await Promise.all(times(5, () => verify(first)))).map((reply) => reply.status))).toEqual({
      200: 1,
      404: 4,
    });
    expect((await verify(second)).status).toBe(400);
  });

  test("a challenge expires after five minutes", async () => {
    const { call, customer, token } = await unconfirmedUser();
    const device = await pairDevice(customer, token);
    const answerAfter = async (age) => {
      const { id, stringToSign } = (await call("POST", `/devices/${device.id}/challenges`)).body;
      await bank.sql("update device_challenges set expires_at = expires_at - $2::interval where id = $1", [id, age]);
      return call("POST", `/devices/${device.id}/challenges/${id}/verify`, { signature: device.sign(stringToSign) });
    };

    expect(await answerAfter("4 minutes")).toMatchObject({ status: 200, body: { token: expect.any(String) } });
    expect(await answerAfter("5 minutes")).toMatchObject({ status: 404, body: { field: "challengeId" } });
  });

  test("removing a device ends its tokens, and those of logins that it approved", async () => {
    const { call, customer, token } = await unconfirmedUser();
    const device = await pairDevice(customer, token);
    const { id } = (await call("POST", "/mfa/challenges")).body;
    await userRoute(bank, device.token, "PATCH", `/mfa/challenges/${id}`, { status: "VERIFIED" });
    const approved = (await call("POST", `/mfa/challenges/${id}/token`)).body;

    expect((await call("DELETE", `/devices/${device.id}`)).status).toBe(403);
    expect((await userRoute(bank, (await bank.customer()).token, "DELETE", `/devices/${device.id}`)).status).toBe(404);
    expect((await userRoute(bank, device.token, "GET", "/devices")).body).toMatchObject([
      { id: device.id, name: "Sample phone" },
    ]);
    expect((await userRoute(bank, device.token, "DELETE", `/devices/${device.id}`)).status).toBe(204);
    for (const ended of [device.token, approved.token])
      expect(await refusal(readBalance(ended))).toMatchObject({ status: 401 });
  });

  test("a third party's app cannot bind a device", async () => {
    const [user, client] = [await bank.customer({ canLogIn: true }), await (await bank.customer()).client()];
    const code = await new FormBrowser(bank).code(user, client);
    const { access_token } = await bank.requestToken({
      grant_type: "authorization_code",
      client_id: client.id,
      client_secret: CLIENT_SECRET,
      redirect_uri: client.redirectUri,
      code,
    });
    expect((await userRoute(bank, access_token, "POST", "/devices", { name: "x", key: deviceKeys().key })).status).toBe(
      403,
    );
  });
});

describe("push MFA", () => {
  test("a paired device approves, and the challenge gives one token to the grant that asked", async () => {
    const { call, customer } = await unconfirmedUser();
    const device = await pairDevice(customer);
    const challenge = (await call("POST", "/mfa/challenges")).body;
    const path = `/mfa/challenges/${challenge.id}`;

    expect(challenge).toEqual({ id: expect.any(String), status: "PENDING", expiresAt: expect.any(String) });
    expect((await customer.messages())[0]).toMatchObject({
      channel: "PUSH",
      body: expect.stringContaining("Confirm login"),
    });
    expect((await userRoute(bank, device.token, "GET", "/mfa/challenges")).body).toEqual([
      { ...challenge, clientName: "Sandbox" },
    ]);
    expect((await call("POST", `${path}/token`)).status).toBe(409);

    expect((await userRoute(bank, device.token, "PATCH", path, { status: "VERIFIED" })).status).toBe(204);
    expect((await userRoute(bank, device.token, "PATCH", path, { status: "DENIED" })).status).toBe(409);
    expect((await call("GET", path)).body).toEqual({ ...challenge, status: "VERIFIED" });
    expect((await userRoute(bank, customer.token, "POST", `${path}/token`)).status).toBe(403);

    const replies = await Promise.all(times(8, () => call("POST", `${path}/token`)));
    expect(tally(replies.map((reply) => reply.status))).toEqual({ 200: 1, 409: 7 });
    const { body } = replies.find((reply) => reply.status === 200);
    expect(Object.keys(body)).toEqual(["token"]);
    expect(decodeJwt(body.token)).toMatchObject({ scope: "accounts", cnf: { kid: challenge.id } });

    const next = (await call("POST", "/mfa/challenges")).body;
    expect(
      (await userRoute(bank, body.token, "PATCH", `/mfa/challenges/${next.id}`, { status: "VERIFIED" })).status,
    ).toBe(403);
  });

  test("nothing but the user's own bound device can answer", async () => {
    const { call, customer, token } = await unconfirmedUser();
    const path = `/mfa/challenges/${(await call("POST", "/mfa/challenges")).body.id}`;
    const strangersDevice = await pairDevice(await bank.customer());
    const approveWith = async (anyToken) =>
      (await userRoute(bank, anyToken, "PATCH", path, { status: "VERIFIED" })).status;

    expect(await Promise.all([token, customer.token, strangersDevice.token, "nonsense"].map(approveWith))).toEqual([
      403, 403, 404, 401,
    ]);
    expect((await call("GET", path)).body.status).toBe("PENDING");
  });

  test("a challenge that the sandbox denies, or that expires, gives no token", async () => {
    for (const answer of ["DENIED", "VERIFIED"]) {
      const { call, customer } = await unconfirmedUser();
      await call("POST", "/mfa/challenges");
      const [{ id }] = await bank.admin("query ($id: ID!) { challenges(customerId: $id) { id } }", { id: customer.id });
      await bank.admin("mutation ($id: ID!, $answer: ChallengeAnswer!) { answerChallenge(id: $id, answer: $answer) }", {
        id,
        answer,
      });
      if (answer === "VERIFIED")
        await bank.sql("update challenges set expires_at = now() - interval '1 second' where id = $1", [id]);

      expect((await call("GET", `/mfa/challenges/${id}`)).body.status).toBe(answer);
      expect((await call("POST", `/mfa/challenges/${id}/token`)).status).toBe(answer === "DENIED" ? 401 : 409);
    }
  });
});
