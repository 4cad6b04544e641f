import { describe, expect, test } from "vitest";
import { PASSWORD } from "../support/bank.ts";
import { chromiumPath } from "../support/chromium.ts";
import { pairDevice } from "../support/device.ts";
import { bank } from "../support/shared-bank.ts";
import { enterCode, enterPassword, errorBeside, inspect, logIn, press, sees, useChromium } from "./visitor.ts";

const NAME = "<img src=x> Invoices";

describe.skipIf(!chromiumPath)("the console in Chromium", () => {
  const newVisitor = useChromium();

  test("the way there: the home page, the login pages and the logout", async () => {
    const customer = await bank.customer({ canLogIn: true });
    const visitor = await newVisitor();
    const page = await visitor.open(bank.url);
    await inspect(page, "home");

    await page.getByRole("main").getByRole("link", { name: "Console" }).click();
    await press(page, "Log in");
    await enterPassword(page, customer, "wrong password");
    await sees(page, "password is wrong");
    await visitor.expectRefusals(400);
    await inspect(page, "login");
    await enterPassword(page, customer);
    await sees(page, "Read it on the sandbox desk");
    await inspect(page, "login-code");
    await enterCode(page, customer);
    await sees(page, "Allow access?");
    await inspect(page, "login-consent");
    await press(page, "Allow");
    await sees(page, customer.email);
    expect(await page.evaluate(() => [location.search, localStorage.length, sessionStorage.length])).toEqual([
      "",
      0,
      0,
    ]);

    await page.reload();
    await press(page, "Log out");
    await sees(page, "Log in");
    await inspect(page, "console-logged-out");
  });

  test("a user creates a client, uses it, edits it, replaces its secret and deletes it", async () => {
    const customer = await bank.customer({ canLogIn: true });
    const page = await (await newVisitor()).open(`${bank.url}/console`);
    await logIn(page, customer);

    await press(page, "New client");
    await page.getByLabel("Name").fill(NAME);
    await page.getByLabel("Redirect URI").fill("http://app.example/callback");
    await page.getByLabel("password").check();
    await press(page, "Save");
    expect(await errorBeside(page.getByLabel("Redirect URI"))).toContain("client.redirectUri: must be https");
    await inspect(page, "console-new-client");
    await page.getByLabel("Redirect URI").fill("https://app.example/callback");
    await page.keyboard.press("Enter");

    const takeSecret = async () => {
      await sees(page, "Copy the secret now");
      const secret = await page.getByLabel("Client secret").inputValue();
      await page.keyboard.press("Escape");
      await expect.poll(() => page.getByLabel("Client secret").inputValue()).toBe("");
      return secret;
    };
    await sees(page, "Copy the secret now");
    await inspect(page, "console-secret");
    const client_id = await page.getByLabel("Client ID").inputValue();
    const secret = await takeSecret();
    const logInWith = (client_secret) =>
      bank.requestToken({
        grant_type: "password",
        client_id,
        client_secret,
        username: customer.email,
        password: PASSWORD,
      });
    const { access_token } = await logInWith(secret);
    expect(await bank.api(access_token).run("{ viewer { email } }")).toEqual({ email: customer.email });

    await press(page, `Edit: ${NAME}`);
    await page.getByLabel("Name").fill("Books");
    await page.getByLabel("transactions").uncheck();
    await press(page, "Save");
    await press(page, "New secret: Books");
    const nextSecret = await takeSecret();
    expect(await logInWith(secret)).toMatchObject({ error: "invalid_client" });
    expect(await logInWith(nextSecret)).toMatchObject({ scope: "users accounts offline" });

    await press(page, "Delete: Books");
    await page.locator("#clients ul:empty").waitFor();
    expect(await logInWith(nextSecret)).toMatchObject({ error: "invalid_client" });
  });

  test("a user revokes an app and removes a device, and their tokens stop working", async () => {
    const customer = await bank.customer({ canLogIn: true });
    const client = await customer.client({ name: NAME });
    const device = await pairDevice(customer);
    const { access_token } = await bank.requestToken({
      grant_type: "password",
      client_id: client.id,
      client_secret: client.secret,
      username: customer.email,
      password: PASSWORD,
    });
    const page = await (await newVisitor()).open(`${bank.url}/console`);
    await logIn(page, customer);
    await sees(page.locator("#apps"), NAME);
    await inspect(page, "console");

    for (const [name, token] of [
      [`Revoke: ${NAME}`, access_token],
      ["Remove: Sample phone", device.token],
    ]) {
      await press(page, name);
      await page.getByRole("button", { name }).waitFor({ state: "detached" });
      await expect(bank.api(token).run("{ viewer { id } }")).rejects.toMatchObject({ status: 401 });
    }
  });
});
