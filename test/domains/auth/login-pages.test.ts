import { decodeJwt } from "jose";
import * as oauth from "oauth4webapi";
import { describe, expect, test } from "vitest";
import { refusal } from "../../support/api.ts";
import { consoleToken, exchangeCode, PKCE } from "../../support/console.ts";
import { FormBrowser } from "../../support/form-browser.ts";
import { raceBehindLock, rowLock } from "../../support/races.ts";
import { bank } from "../../support/shared-bank.ts";

const user = await bank.customer({ canLogIn: true });
const [plain, confirming] = [await user.client(), await user.client({ confirmAtLogin: true })];
const CONSOLE = { id: "console", redirectUri: `${bank.url}/console` };
const formOf = ({ html }) => /action="\/api\/oauth\/(\w+)/.exec(html)?.[1];
const isConfirmed = async (client, { answer }) =>
  "cnf" in decodeJwt((await exchangeCode(bank, client, answer.code)).access_token);
const silently = async (browser, client, more = {}) =>
  (await browser.authorize(client, { ...PKCE, prompt: "none", ...more })).answer.error ?? "code";
const newTab = ({ cookies }) => Object.assign(new FormBrowser(bank), { cookies });

test("skip_mfa overrides the client's choice, in both directions", async () => {
  const browser = new FormBrowser(bank);
  await browser.authorize(plain, { ...PKCE, skip_mfa: "false" });
  expect(formOf(await browser.logIn(user))).toBe("confirm");
  await browser.submit({ code: await user.latestCode() });
  expect(await isConfirmed(plain, await browser.allow(user))).toBe(true);

  for (const client of [plain, confirming]) {
    expect(formOf(await browser.authorize(client, { ...PKCE, skip_mfa: "true" }))).toBe("consent");
    expect(await isConfirmed(client, await browser.allow(user))).toBe(false);
  }
  expect(await silently(browser, confirming)).toBe("login_required");
  expect((await browser.authorize(plain, { skip_mfa: "maybe" })).answer.error).toBe("invalid_request");
});

test("prompt=login and max_age ask for the password and the second factor again, and other apps keep their consent", async () => {
  const browser = new FormBrowser(bank);
  await browser.code(user, plain);
  await consoleToken(user, browser);
  await browser.authorize(confirming);
  await browser.submit({ method: "resend" });
  await browser.submit({ code: await user.latestCode() });
  await bank.sql("update logins set expires_at = expires_at - interval '10 minutes' where customer_id = $1", [user.id]);

  expect(formOf(await browser.authorize(confirming, { max_age: "900" }))).toBe("consent");
  expect(await silently(browser, plain, { max_age: "300" })).toBe("login_required");
  for (const demand of [{ max_age: "300" }, { prompt: "consent login" }, { max_age: "0" }]) {
    const oldCookies = new Map(browser.cookies);
    const { html } = await browser.authorize(confirming, demand);
    expect(formOf(browser.page)).toBe("login");
    browser.page.html = html.replace("/oauth/login?", "/oauth/consent?");
    expect(formOf(await browser.submit({ decision: "allow" }))).toBe("login");

    expect(formOf(await browser.logIn(user))).toBe("confirm");
    await browser.submit({ code: await user.latestCode() });
    expect((await browser.allow(user)).answer).toHaveProperty("code");
    expect(await silently(newTab({ cookies: oldCookies }), plain)).toBe("login_required");
  }
  expect(await silently(browser, plain)).toBe("code");
  expect(await silently(browser, CONSOLE, { scope: "" })).toBe("login_required");
  for (const wrong of [{ max_age: "-1" }, { prompt: "none login" }]) {
    expect((await browser.authorize(plain, wrong)).answer.error).toBe("invalid_request");
  }
});

test("two tabs both finish their login, but none consents for a user whom it did not show", async () => {
  const first = new FormBrowser(bank);
  const second = newTab(first);
  for (const tab of [first, second]) await tab.authorize(plain, PKCE);
  for (const tab of [first, second]) await tab.logIn(user);
  for (const tab of [first, second]) expect(await isConfirmed(plain, await tab.allow(user))).toBe(false);

  const other = await bank.customer({ canLogIn: true });
  await first.authorize(plain);
  await second.authorize(plain, { prompt: "login" });
  await second.logIn(other);
  expect(await first.submit({ decision: "allow" })).toMatchObject({
    location: null,
    html: expect.stringContaining(other.email),
  });
  expect(await silently(first, plain)).toBe("consent_required");
});

test("a second tab needs no second code, and its password does not prolong the first tab's", async () => {
  const [customer, first] = [await bank.customer({ canLogIn: true }), new FormBrowser(bank)];
  const second = newTab(first);
  const expiries = () => bank.sql("select expires_at from logins where customer_id = $1", [customer.id]);
  await second.authorize(confirming, PKCE);
  await first.authorize(confirming, PKCE);
  await first.logIn(customer);
  await first.submit({ code: await customer.latestCode() });
  const before = await expiries();

  expect(formOf(await second.logIn(customer))).toBe("consent");
  expect(await isConfirmed(confirming, await second.allow(customer))).toBe(true);
  expect(await expiries()).toEqual(before);
});

test("consent is remembered only for a client that another local program cannot pass for", async () => {
  const browser = new FormBrowser(bank);
  const [scheme, loopback] = ["com.example.app:/done", "http://127.0.0.1:3000/done"];
  for (const [settings, asked, expected] of [
    [{ redirectUri: scheme }, scheme, "consent_required"],
    [{ redirectUri: loopback, strict: true }, loopback, "consent_required"],
    [{ redirectUri: loopback }, loopback.replace("3000", "3001"), "consent_required"],
    [{ redirectUri: loopback }, loopback, "code"],
    [{ strict: true }, "https://app.example/callback", "code"],
    [{ redirectUri: scheme, secret: "a secret" }, scheme, "code"],
  ]) {
    const client = await user.client({ secret: null, ...settings });
    await browser.code(user, client, PKCE);
    expect(await silently(browser, client, { redirect_uri: asked }), JSON.stringify(settings)).toBe(expected);
  }
  await consoleToken(user, browser);
  expect(await silently(browser, CONSOLE, { scope: "" })).toBe("code");
});

test("logout returns only to an app that this login has let in, and only to that app's own pages", async () => {
  const browser = new FormBrowser(bank);
  const logOut = async (client, parameters) =>
    (await browser.open(`/api/oauth/logout?${new URLSearchParams({ client_id: client.id, ...parameters })}`)).location;
  const { redirectUri } = plain;

  expect(await logOut(plain, { redirect_uri: redirectUri })).toBeNull();
  for (const [client, parameters, expected] of [
    [confirming, { redirect_uri: redirectUri }, null],
    [plain, { post_logout_redirect_uri: "https://elsewhere.example/" }, null],
    [plain, { redirect_uri: redirectUri }, redirectUri],
    [plain, { post_logout_redirect_uri: "https://app.example/bye", state: "a b" }, "https://app.example/bye?state=a+b"],
  ]) {
    await browser.code(user, plain);
    expect(await logOut(client, parameters)).toBe(expected);
    expect(await silently(browser, plain)).toBe("login_required");
  }
});

describe("a standard library", () => {
  const overHttp = { [oauth.allowInsecureRequests]: true };
  const server = {
    issuer: bank.url,
    token_endpoint: `${bank.url}/api/oauth/token`,
    revocation_endpoint: `${bank.url}/api/oauth/revoke`,
  };

  test("gets offline_access at any of several redirect URIs, and a JSON reply to its revocation", async () => {
    const redirectUris = ["https://app.example/callback", "https://other.example"];
    const scopes = ["OFFLINE", "CHANGE_REQUEST", "CARD_FRAUD"];
    const { id, secret } = await user.client({ redirectUri: undefined, redirectUris, scopes });
    const [client, authentication] = [{ client_id: id }, oauth.ClientSecretPost(secret)];
    const browser = new FormBrowser(bank);

    // openid-client takes the token request's redirect URI from the parsed URL, which always has a path.
    for (const redirectUri of [...redirectUris, "https://other.example/"]) {
      await browser.authorize({ id, redirectUri }, { scope: "offline_access change_request card_fraud" });
      const url = new URL((await browser.allow(user)).location);
      const answer = oauth.validateAuthResponse(server, client, url);
      const tokens = await oauth.processAuthorizationCodeResponse(
        server,
        client,
        await oauth.authorizationCodeGrantRequest(
          server,
          client,
          authentication,
          answer,
          url.origin + url.pathname,
          oauth.nopkce,
          overHttp,
        ),
      );
      expect(tokens).toMatchObject({ scope: "offline change_request card_fraud", refresh_token: expect.any(String) });
      expect(
        await (await oauth.revocationRequest(server, client, authentication, tokens.refresh_token, overHttp)).json(),
      ).toEqual({});
      expect(await refusal(bank.api(tokens.access_token).run("{ viewer { id } }"))).toMatchObject({ status: 401 });
    }
    expect((await browser.authorize({ id, redirectUri: "https://other.example/callback" })).status).toBe(400);
  });

  test("can refresh twice at once, and go on with either reply", async () => {
    const client = await user.client({ secret: null, strict: true });
    const first = await exchangeCode(bank, client, await new FormBrowser(bank).code(user, client, PKCE));
    const refresh = ({ refresh_token }) =>
      bank.requestToken({ grant_type: "refresh_token", client_id: client.id, refresh_token });
    const grant = rowLock("grants", decodeJwt(first.access_token).grant_id);
    const replies = await Promise.all(await raceBehindLock(bank, grant, [() => refresh(first), () => refresh(first)]));
    expect(replies.map(({ status }) => status)).toEqual([200, 200]);

    await bank.sql("update grants set rotated_at = rotated_at - interval '1 hour' where client_id = $1", [client.id]);
    const third = await refresh(replies[1]);
    expect(third.status).toBe(200);
    // The grace covers only the token that was replaced last.
    expect([(await refresh(first)).error, (await refresh(third)).error]).toEqual(["invalid_grant", "invalid_grant"]);
  });
});

test("two tabs that open at once in a browser without cookies can both log in", async () => {
  const tabs = [new FormBrowser(bank), new FormBrowser(bank)];
  for (const tab of tabs) await tab.authorize(plain);
  const cookies = new Map(tabs.flatMap((tab) => [...tab.cookies]));
  for (const tab of tabs) expect(formOf(await Object.assign(tab, { cookies }).logIn(user))).toBe("consent");
});

test("a page at an IP address says why a passkey fails there", async () => {
  const saysWhy = async (url) => (await (await fetch(`${url}/recovery`)).text()).includes("IP address");
  expect([await saysWhy(bank.url), await saysWhy(bank.url.replace("127.0.0.1", "localhost"))]).toEqual([true, false]);
});
