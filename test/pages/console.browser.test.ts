import { describe, expect, onTestFinished, test } from "vitest";
import { PASSWORD } from "../support/bank.ts";
import { chromiumPath } from "../support/chromium.ts";
import { pairDevice } from "../support/device.ts";
import { startReceiver, verify } from "../support/receiver.ts";
import { bank } from "../support/shared-bank.ts";
import {
  enterCode,
  enterPassword,
  errorBeside,
  goTo,
  inspect,
  logIn,
  picture,
  press,
  sees,
  useChromium,
} from "./visitor.ts";

const NAME = "<img src=x> Invoices";

const passwordGrant = ({ email }, { id, secret }) =>
  bank.requestToken({
    grant_type: "password",
    client_id: id,
    client_secret: secret,
    username: email,
    password: PASSWORD,
  });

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
    const kept = await page.evaluate(() => [location.search, { ...localStorage }, sessionStorage.length]);
    expect(kept).toEqual(["", { "kontor-active-console": expect.stringMatching(/^\d+$/) }, 0]);

    await page.reload();
    await press(page, "Log out");
    await sees(page, "You are logged out.");
    await inspect(page, "console-logged-out");
  });

  test("a developer creates, uses, changes and deletes a client and its webhook", async () => {
    const customer = await bank.customer({ canLogIn: true });
    const receiver = await startReceiver();
    onTestFinished(receiver.stop);
    const page = await (await newVisitor()).open(`${bank.url}/console#/clients`);
    await logIn(page, customer);
    const dialog = page.getByRole("dialog");
    const takeSecret = async (label) => {
      const secret = await page.getByLabel(label).inputValue();
      await page.keyboard.press("Escape");
      await dialog.waitFor({ state: "detached" });
      return secret;
    };

    await press(page, "New client");
    await page.getByLabel("Name").fill(NAME);
    const [redirectUris, grantTypes] = [
      page.getByLabel("Redirect URIs"),
      page.getByRole("group", { name: "Grant types" }),
    ];
    for (const [toggled, field, error] of [
      [[], redirectUris, "authorization_code needs a redirect URI"],
      [["authorization_code"], grantTypes, "Choose authorization_code or password"],
      [["password", "Strict"], grantTypes, "A strict client cannot use the password grant"],
      [["Strict", "client_credentials", "Has a secret"], grantTypes, "needs a client with a secret"],
    ]) {
      for (const name of toggled) await page.getByRole("checkbox", { name }).click();
      await press(page, "Save");
      await sees(dialog, error);
      expect(await errorBeside(field)).toContain(error);
    }
    for (const name of ["Has a secret", "authorization_code"]) await page.getByRole("checkbox", { name }).check();
    await redirectUris.fill("http://app.example/callback");
    await press(page, "Save");
    expect(await errorBeside(redirectUris)).toMatch(/^This is not valid: must be https/);
    await inspect(page, "console-new-client");
    await redirectUris.fill("https://app.example/callback");
    await page.getByLabel("Name").press("Enter");

    const client_id = await page.getByLabel("Client ID").inputValue();
    await picture(page, "console-secret");
    const secret = await takeSecret("Client secret");
    const logInWith = (client_secret) => passwordGrant(customer, { id: client_id, secret: client_secret });
    expect(await logInWith(secret)).toMatchObject({ scope: "users accounts transactions offline" });

    await press(page, "Edit");
    await page.getByLabel("Name").fill("Books");
    await page.getByLabel("transactions").uncheck();
    await press(page, "Save");
    await page.getByRole("heading", { name: "Books" }).waitFor();
    expect((await customer.run("{ viewer { clients { redirectUri confirmAtLogin } } }")).clients).toEqual([
      { redirectUri: "https://app.example/callback", confirmAtLogin: true },
    ]);
    await press(page, "New secret");
    await press(dialog, "Replace");
    const nextSecret = await takeSecret("Client secret");
    expect(await logInWith(secret)).toMatchObject({ error: "invalid_client" });
    expect(await logInWith(nextSecret)).toMatchObject({ scope: "users accounts offline" });

    await press(page, "New webhook");
    await page.getByLabel("URL").fill(receiver.url);
    await page.getByLabel("All events").uncheck();
    await page.getByLabel("card.created").check();
    await picture(page, "console-new-webhook");
    await press(page, "Save");
    const signingSecret = await takeSecret("Signing secret");
    await press(page, "Send a test event");
    await sees(page, "Delivered");
    expect(verify(signingSecret, receiver.requests[0]).type).toBe("webhook.test");

    await press(page, "New secret");
    await page.getByLabel("Hours for which").fill("0");
    await press(dialog, "Replace");
    const nextSigningSecret = await takeSecret("Signing secret");
    await press(page, "Resend: webhook.test");
    await expect.poll(() => receiver.requests.length).toBe(2);
    expect(verify(nextSigningSecret, receiver.requests[1]).id).toBe(receiver.requests[0].event.id);
    expect(() => verify(signingSecret, receiver.requests[1])).toThrow();
    await inspect(page, "console-webhook");
    await press(page, "Details: webhook.test");
    await sees(dialog, "HTTP 204");
    await picture(page, "console-delivery");
    await press(dialog, "Done");

    await press(page, "Edit");
    await page.getByLabel("card.updated").check();
    await press(page, "Save");
    await sees(page, "card.created, card.updated");
    await press(page, "Switch off");
    await page.getByRole("button", { name: "Switch on" }).waitFor();
    await press(page, "Send a test event");
    await sees(page, "The webhook is switched off.");
    await page.goBack();
    await page.getByRole("link", { name: receiver.url }).waitFor();
    await picture(page, "console-client");
    await page.getByRole("link", { name: receiver.url }).click();

    for (const emptyList of ["This client has no webhook.", "You have no client yet."]) {
      await press(page, "Delete");
      await press(dialog, "Delete");
      await sees(page, emptyList);
    }
    await picture(page, "console-no-clients");
    expect(await logInWith(nextSecret)).toMatchObject({ error: "invalid_client" });
  });

  test("a user ends the access of an app and a device, and the page survives a lost network and a lost login", async () => {
    const customer = await bank.customer({ canLogIn: true });
    const device = await pairDevice(customer, await bank.issueToken(customer.id));
    const { access_token } = await passwordGrant(customer, await customer.client({ name: NAME }));
    const visitor = await newVisitor();
    const page = await visitor.open(`${bank.url}/console#/access`);
    await logIn(page, customer);
    await sees(page, NAME);
    await inspect(page, "console-access");

    for (const [action, subject, token] of [
      ["Revoke", NAME, access_token],
      ["Remove", "Sample phone", device.token],
    ]) {
      await press(page, `${action}: ${subject}`);
      await press(page.getByRole("dialog"), action);
      await page.getByRole("button", { name: `${action}: ${subject}` }).waitFor({ state: "detached" });
      expect(await page.evaluate(() => document.activeElement.tagName)).toBe("SECTION");
      await expect(bank.api(token).run("{ viewer { id } }")).rejects.toMatchObject({ status: 401 });
    }

    await visitor.context.setOffline(true);
    await goTo(page, "Developers");
    await sees(page.getByRole("alert"), "Kontor cannot be reached.");
    await picture(page, "console-failed");
    await visitor.context.setOffline(false);
    await page.getByRole("link", { name: NAME }).waitFor();

    await press(page, "New client");
    await page.getByLabel("Name").fill("Too late");
    await page.getByLabel("Redirect URIs").fill("https://app.example/callback");
    await bank.sql("delete from logins where customer_id = $1", [customer.id]);
    await customer.run(`mutation { revokeApp(clientId: "console") { success } }`);
    await press(page, "Save");
    await sees(page, "Your login has ended.");
    await press(page, "Log in");
    await page.getByLabel("Password").waitFor();
    visitor.ignoreErrors(/ERR_INTERNET_DISCONNECTED|status of 401/);
  });
});
