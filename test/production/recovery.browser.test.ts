import { afterAll, describe, expect, test } from "vitest";
import { inspect, press, sees, useChromium } from "../pages/visitor.ts";
import { AccountHolder } from "../support/account-holder.ts";
import { BALANCED, Bank, PASSWORD } from "../support/bank.ts";
import { chromiumPath } from "../support/chromium.ts";
import { exchangeCode, PKCE } from "../support/console.ts";
import { Customer, PAYEE } from "../support/customer.ts";
import { FormBrowser } from "../support/form-browser.ts";
import { codeIn, startProduction } from "./production-bank.ts";

const NEW_PASSWORD = "quiet harbour lantern";

describe.skipIf(!chromiumPath)("in production", async () => {
  const production = await startProduction();
  afterAll(production.stop);
  const { twilio } = production;
  // WebAuthn takes no IP address as a site.
  const bank = new Bank({ ...production.bank, url: production.bank.url.replace("127.0.0.1", "localhost") });
  const newVisitor = useChromium();

  const smsTo = (number) => twilio.requestsTo(number).map(({ Body }) => Body);
  const codesTo = (number) => twilio.requestsTo(number).filter(({ Body }) => /\d{6} approves/.test(Body));

  /** A customer whose phone is Twilio's record of `mobileNumber`. Each `latestCode()` waits for one more code. */
  function withPhone(created, mobileNumber, token?) {
    let read = 0;
    return Object.assign(new Customer(bank, created, token), {
      async latestCode() {
        await expect.poll(() => codesTo(mobileNumber).length).toBe(read + 1);
        return codeIn(codesTo(mobileNumber)[read++]);
      },
    });
  }

  async function openApp(customer, page) {
    const app = await customer.client({ confirmAtLogin: true, redirectUri: `${bank.url}/health` });
    const query = { response_type: "code", client_id: app.id, redirect_uri: app.redirectUri, ...PKCE };
    await page.goto(`${bank.url}/api/oauth/authorize?${new URLSearchParams(query)}&scope=accounts+transfers`);
    return app;
  }

  async function enter(page, fields) {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press("Enter");
  }

  async function allow(page, app) {
    await press(page, "Allow");
    await page.waitForURL("**/health?*");
    return (await exchangeCode(bank, app, new URL(page.url()).searchParams.get("code"))).access_token;
  }

  /** A customer with recovery codes, and a passkey in the page's virtual authenticator. */
  async function wellPrepared(mobileNumber, visitorOptions = {}) {
    const customer = withPhone(await bank.createCustomer({ mobileNumber }), mobileNumber);
    const holder = await (await AccountHolder.logIn(customer)).prove();
    const visitor = await newVisitor(visitorOptions);
    const page = await visitor.open(`${bank.url}/recovery`);
    const devTools = await visitor.context.newCDPSession(page);
    await devTools.send("WebAuthn.enable");
    const abilities = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
    const { authenticatorId } = await devTools.send("WebAuthn.addVirtualAuthenticator", {
      options: { protocol: "ctap2", transport: "internal", ...abilities },
    });
    const response = await page.evaluate(
      async ({ passkeyCreationOptions }) => {
        const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(JSON.parse(passkeyCreationOptions));
        return JSON.stringify(await navigator.credentials.create({ publicKey }));
      },
      await holder.security("passkeyCreationOptions"),
    );
    await holder.change("addPasskey", { name: "Laptop", response });
    const verifiesUser = (isUserVerified) =>
      devTools.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified });
    return { customer, holder, visitor, page, verifiesUser, codes: await holder.change("createRecoveryCodes") };
  }

  test("an invited customer chooses a password, logs in, and makes a first transfer", async () => {
    const number = "+491713920031";
    const customer = withPhone(await bank.createCustomer({ mobileNumber: number, password: undefined }), number);
    await customer.book({ amount: 5_000 });
    const { url } = await bank.admin(`mutation { createInvitation(customerId: "${customer.id}") { url } }`);
    const visitor = await newVisitor();
    const page = await visitor.open(url);
    await inspect(page, "invitation");
    expect(smsTo(number)).toEqual([]);

    await press(page, "Send code");
    await enter(page, { "Code from the SMS": await customer.latestCode() });
    await enter(page, { "New password": "password123", "Repeat the password": "password123" });
    await sees(page, "too easy to guess");
    await inspect(page, "new-password");
    await enter(page, { "New password": NEW_PASSWORD, "Repeat the password": NEW_PASSWORD });
    await sees(page, "Your password is set");
    await inspect(page, "password-set");
    await page.goto(url);
    await sees(page, "This link no longer works");
    await inspect(page, "link-used");
    await visitor.expectRefusals(400, 404);

    const app = await openApp(customer, page);
    await enter(page, { "Email address": customer.email, Password: NEW_PASSWORD });
    await enter(page, { "Code from the SMS": await customer.latestCode() });
    const user = new Customer(bank, customer, await allow(page, app));
    const { transfer } = user.sdk().models;
    await transfer.confirmOne(await transfer.createOne({ ...PAYEE, amount: 1_250 }), await customer.latestCode());
    expect([await user.balance(), await bank.audit()]).toEqual([3_750, BALANCED]);
  });

  test("a forgotten password is replaced with a passkey and an SMS code, in German, and leads back to the app", async () => {
    const number = "+491713920032";
    const { customer, holder, page } = await wellPrepared(number, { locale: "de-DE" });
    await openApp(customer, page);
    await page.getByRole("link", { name: "Passwort vergessen?" }).click();
    await page.getByRole("button", { name: "Passkey verwenden" }).waitFor();
    await inspect(page, "forgot-password");
    await page.getByLabel("E-Mail-Adresse").fill(customer.email);
    await press(page, "Passkey verwenden");
    await press(page, "Code senden");
    await sees(page, "Code aus der SMS");
    await inspect(page, "second-factor");
    await enter(page, { "Code aus der SMS": await customer.latestCode() });
    await enter(page, { "Neues Passwort": NEW_PASSWORD, "Passwort wiederholen": NEW_PASSWORD });

    await page.getByRole("link", { name: "Anmelden" }).click();
    await enter(page, { "E-Mail-Adresse": customer.email, Passwort: NEW_PASSWORD });
    await press(page, "Passkey verwenden");
    await sees(page, "Test app möchte");
    await expect(holder.security("lockedAt")).rejects.toMatchObject({ status: 401 });
    await expect.poll(() => smsTo(number).at(-1)).toContain("A new password was set");
  });

  test("after a lost phone a passkey or a recovery code logs in, and the new number gets the codes", async () => {
    const [lost, found] = ["+491713920033", "+491713920034"];
    const { customer, holder, page, codes, verifiesUser } = await wellPrepared(lost);
    await customer.book({ amount: 100 });
    const logIn = async () => {
      await page.context().clearCookies();
      const app = await openApp(customer, page);
      await enter(page, { "Email address": customer.email, Password: PASSWORD });
      return app;
    };

    const app = await logIn();
    await press(page, "Use a passkey");
    const user = withPhone(customer, found, await allow(page, app));

    await logIn();
    await verifiesUser(false);
    await press(page, "Use a passkey");
    await sees(page, "No passkey was used");
    await page.getByText("Use a recovery code").click();
    await inspect(page, "login-without-phone");
    await enter(page, { "Recovery code": codes[0] });
    await sees(page, "Allow access?");

    await holder.prove({ recoveryCode: codes[1] });
    const { confirmationId } = await holder.change("changeMobileNumber", { mobileNumber: found }, "{ confirmationId }");
    await holder.change("confirmMobileNumber", { confirmationId, code: await user.latestCode() });
    await user.transfer({ amount: 40 });
    expect(await user.balance()).toBe(60);
    await expect.poll(() => smsTo(lost)).toContainEqual(expect.stringContaining("The new one ends in 034"));
    // These two were sent before the phone was lost.
    expect(codesTo(lost)).toHaveLength(2);
  });

  test("a recovery code logs in after the hour's SMS are spent", async () => {
    const number = "+491713920035";
    const customer = withPhone(await bank.createCustomer({ mobileNumber: number }), number);
    const [recoveryCode] = await (await (await AccountHolder.logIn(customer)).prove()).change("createRecoveryCodes");
    await bank.sql(
      `insert into messages (customer_id, channel, body, budget, next_attempt_at)
      select $1, 'SMS', '', 'login', null from generate_series(1, 30)`,
      [customer.id],
    );
    const browser = new FormBrowser(bank);
    await browser.authorize(await customer.client({ confirmAtLogin: true }));
    await browser.logIn(customer);
    expect((await browser.submit({ method: "resend" })).status).toBe(429);
    expect((await browser.submit({ recoveryCode })).html).toContain("Allow access?");
  });
});
