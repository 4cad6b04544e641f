import { decodeProtectedHeader } from "jose";
import { afterAll, expect, test } from "vitest";
import { refusal, tally, times } from "../../support/api.ts";
import { PASSWORD } from "../../support/bank.ts";
import { CLIENT_SECRET, wrong } from "../../support/customer.ts";
import { pairDevice, userRoute } from "../../support/device.ts";
import { FormBrowser } from "../../support/form-browser.ts";
import { startInstance } from "../../support/instance.ts";
import { startPrivateBank } from "../../support/private-bank.ts";

const bank = await startPrivateBank();
afterAll(() => bank.stop());

async function userWithApp() {
  const customer = await bank.customer({ canLogIn: true, balance: 100 });
  const client = await customer.client();
  const credentials = { client_id: client.id, client_secret: CLIENT_SECRET };
  const logIn = (password = PASSWORD, address = "192.0.2.1") =>
    bank.requestToken(
      { grant_type: "password", ...credentials, username: customer.email, password },
      { "CF-Connecting-IP": address },
    );
  return { customer, client, credentials, logIn };
}
const whoAmI = (on, token) => on.api(token).run("{ viewer { id } }");

test("wrong passwords slow their sender down, and do not keep the owner out", async () => {
  const { logIn } = await userWithApp();
  await logIn();
  for (const _ of times(5, String)) expect((await logIn("guess", "192.0.2.66")).status).toBe(400);

  // Holds the wait open, so that the test does not race the clock.
  await bank.sql("update login_attempts set attempted_at = now() + interval '1 hour' where failures > 0");
  expect(await logIn(PASSWORD, "192.0.2.66")).toMatchObject({ status: 429 });
  expect((await logIn(PASSWORD, "192.0.2.2")).status).toBe(200);

  await bank.sql("update login_attempts set failures = 500 where network = '*'");
  expect((await logIn(PASSWORD, "192.0.2.3")).status).toBe(429);
  expect((await logIn()).status).toBe(200);

  await bank.sql("update login_attempts set attempted_at = now() - interval '15 minutes'");
  const replies = await Promise.all(times(3, () => logIn(PASSWORD, "192.0.2.66")));
  expect(tally(replies.map((reply) => reply.status))).toEqual({ 200: 3 });
});

test("setting a password ends the user's grants and browser logins", async () => {
  const { customer, client, logIn } = await userWithApp();
  const browser = new FormBrowser(bank);
  await browser.code(customer, client);
  await bank.admin('mutation ($id: ID!) { setPassword(customerId: $id, password: "a new password") { id } }', {
    id: customer.id,
  });

  expect(await refusal(whoAmI(bank, customer.token))).toMatchObject({ status: 401 });
  expect((await browser.authorize(client, { prompt: "none" })).answer.error).toBe("login_required");
  expect([(await logIn()).status, (await logIn("a new password")).status]).toEqual([400, 200]);
});

test("signing keys rotate without logging anyone out", async () => {
  const { customer, credentials, logIn } = await userWithApp();
  const before = await logIn();
  const order = await customer.order({ amount: 1 });

  const rotating = await startInstance(bank.databaseUrl, { SIGNING_SECRET: "next", PREVIOUS_SIGNING_SECRETS: "test" });
  expect(await whoAmI(rotating, before.access_token)).toEqual({ id: customer.id });
  const confirm = `mutation { confirmTransfer(confirmationId: "${order.confirmationId}", authorizationToken: "${order.code}") { status } }`;
  expect(await rotating.api(customer.token).run(confirm)).toEqual({ status: "CONFIRMED" });
  const after = await rotating.requestToken({
    grant_type: "refresh_token",
    ...credentials,
    refresh_token: before.refresh_token,
  });
  expect(decodeProtectedHeader(after.refresh_token).kid).not.toBe(decodeProtectedHeader(before.refresh_token).kid);
  await rotating.stop();

  const rotated = await startInstance(bank.databaseUrl, { SIGNING_SECRET: "next" });
  expect(await refusal(whoAmI(rotated, before.access_token))).toMatchObject({ status: 401 });
  expect(
    (await rotated.requestToken({ grant_type: "refresh_token", ...credentials, refresh_token: after.refresh_token }))
      .status,
  ).toBe(200);
  await rotated.stop();
});

test("the audit trail records what happened, holds no secret and cannot be changed", async () => {
  const { customer, client, logIn } = await userWithApp();
  await logIn("a wrong password");
  const code = await new FormBrowser(bank).code(customer, client);
  await pairDevice(customer);
  const order = await customer.order({ amount: 1 });
  await refusal(customer.confirm({ ...order, code: wrong(order.code) }));

  const { edges } = await bank.admin(
    "query ($id: ID) { auditEvents(customerId: $id) { edges { node { type clientId subjectId address detail } } } }",
    { id: customer.id },
  );
  const events = edges.map((edge) => edge.node).toReversed();
  expect(events.map((event) => event.type)).toEqual([
    ...times(3, () => "OPERATOR_WRITE"),
    "CLIENT_CREATED",
    "LOGIN_FAILED",
    "LOGIN_SUCCEEDED",
    "CONSENT_GIVEN",
    "DEVICE_PAIRED",
    "TOKEN_CONFIRMED",
    "CODE_WRONG",
  ]);
  expect(events[4]).toMatchObject({ clientId: client.id, address: "192.0.2.1" });
  for (const secret of [PASSWORD, "a wrong password", CLIENT_SECRET, code, `"${order.code}"`])
    expect(JSON.stringify(events)).not.toContain(secret);
  expect((await refusal(bank.sql("delete from audit_events"))).constraint).toBe("append_only");
});

test("cron removes what has expired, and nothing else", async () => {
  const [old, current] = [await userWithApp(), await userWithApp()];
  for (const { customer, client } of [old, current]) {
    await new FormBrowser(bank).code(customer, client);
    await userRoute(bank, customer.token, "POST", "/mfa/challenges");
    await customer.order({ amount: 1 });
  }
  const tables = ["authorization_codes", "challenges", "confirmations", "grants", "logins"];
  for (const table of tables)
    await bank.sql(`update ${table} set expires_at = now() - interval '2 hours' where customer_id = $1`, [
      old.customer.id,
    ]);
  await bank.runCron();

  for (const table of tables) {
    const left = await bank.sql(`select customer_id from ${table} where customer_id = any ($1)`, [
      [old.customer.id, current.customer.id],
    ]);
    expect(left).toEqual([{ customer_id: current.customer.id }]);
  }
});
