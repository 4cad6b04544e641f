import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listen } from "../../src/node/local/ports.ts";
import { PASSWORD } from "../support/bank.ts";
import { chromiumPath, launchChromium } from "../support/chromium.ts";
import { CLIENT_SECRET } from "../support/customer.ts";
import { bank } from "../support/shared-bank.ts";

describe.skipIf(!chromiumPath)("the login pages in Chromium", () => {
  const [app, stranger] = [0, 1].map(() =>
    createServer((_, response) => response.setHeader("Content-Type", "text/html").end("<title>App</title>")),
  );
  let browser, customer, client, appOrigin, strangerOrigin;

  beforeAll(async () => {
    [appOrigin, strangerOrigin] = [
      `http://127.0.0.1:${await listen(app)}`,
      `http://127.0.0.1:${await listen(stranger)}`,
    ];
    customer = await bank.customer({ canLogIn: true });
    client = await customer.client({ name: "<b>Invoices</b>", redirectUri: `${appOrigin}/callback` });
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    for (const server of [app, stranger]) server.close().closeAllConnections();
  });

  const authorizeUrl = (more = {}) =>
    `${bank.url}/api/oauth/authorize?${new URLSearchParams({ response_type: "code", client_id: client.id, redirect_uri: client.redirectUri, scope: "users", state: "</script>", ...more })}`;

  async function logIn(page, password = PASSWORD) {
    await page.getByLabel("Email address").fill(customer.email);
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Log in" }).click();
  }
  async function decide(page, button) {
    await page.getByRole("button", { name: button }).click();
    await page.waitForURL(`${appOrigin}/**`);
    return Object.fromEntries(new URL(page.url()).searchParams);
  }

  /** What the page hears from a hidden frame, or null if the frame loads and stays silent. */
  const renewInFrame = (page) =>
    page.evaluate(
      (src) =>
        new Promise((resolve) => {
          addEventListener("message", ({ origin, data }) => resolve({ origin, data }));
          const frame = Object.assign(document.createElement("iframe"), { src, hidden: true });
          frame.onload = () =>
            location.port !== new URL(new URL(src).searchParams.get("redirect_uri")).port &&
            setTimeout(resolve, 300, null);
          document.body.append(frame);
        }),
      authorizeUrl({ prompt: "none", response_mode: "web_message" }),
    );

  test("a user logs in, denies and allows, without JavaScript", async () => {
    const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
    await page.goto(authorizeUrl());
    await logIn(page, "wrong password");
    expect(await page.getByRole("alert").textContent()).toContain("wrong");

    await logIn(page);
    await page.getByRole("heading", { name: "Allow access?" }).waitFor();
    expect(await page.getByRole("main").textContent()).toMatch(/<b>Invoices<\/b> would like to:.*See your profile/);
    expect(await decide(page, "Deny")).toMatchObject({ error: '{"type":"AccessDeniedError"}', state: "</script>" });

    await page.goto(authorizeUrl());
    expect(await decide(page, "Allow")).toEqual({ code: expect.any(String), state: "</script>", iss: bank.url });
  });

  test("an app on another origin renews silently by web_message, and no other origin can", async () => {
    const page = await (await browser.newContext()).newPage();
    await page.goto(appOrigin);
    expect((await renewInFrame(page)).data).toMatchObject({ error: { message: "login_required" } });

    await page.goto(authorizeUrl());
    await logIn(page);
    await decide(page, "Allow");
    const { origin, data } = await renewInFrame(page);
    expect([origin, data.response.state]).toEqual([bank.url, "</script>"]);
    const exchange = {
      grant_type: "authorization_code",
      client_id: client.id,
      client_secret: CLIENT_SECRET,
      redirect_uri: client.redirectUri,
    };
    expect(await bank.requestToken({ ...exchange, code: data.response.code })).toMatchObject({ status: 200 });

    await page.goto(strangerOrigin);
    expect(await renewInFrame(page)).toBeNull();
  });
});
