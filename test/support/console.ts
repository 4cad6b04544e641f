import { createHash } from "node:crypto";
import { PASSWORD } from "./bank.ts";
import { FormBrowser } from "./form-browser.ts";

const VERIFIER = "v".repeat(43);
export const PKCE = {
  code_challenge: createHash("sha256").update(VERIFIER).digest("base64url"),
  code_challenge_method: "S256",
};

/** Exchanges a code that was asked for with PKCE. */
export const exchangeCode = (bank, client, code, more = {}) =>
  bank.requestToken({
    grant_type: "authorization_code",
    client_id: client.id,
    client_secret: client.secret ?? "",
    redirect_uri: client.redirectUri,
    code,
    code_verifier: VERIFIER,
    ...more,
  });

export const passwordLogin = (customer, client, more = {}) =>
  customer.bank.requestToken({
    grant_type: "password",
    client_id: client.id,
    client_secret: client.secret ?? "",
    username: customer.email,
    password: PASSWORD,
    ...more,
  });

/** Logs in to the console with the password and an SMS code, and returns its token. */
export async function consoleToken(customer, browser = new FormBrowser(customer.bank), parameters = {}) {
  const client = { id: "console", redirectUri: `${customer.bank.url}/console` };
  await browser.authorize(client, { ...PKCE, scope: "", ...parameters });
  if (browser.page.html.includes('name="password"')) await browser.logIn(customer);
  if (browser.page.html.includes('value="resend"') && !browser.page.html.includes('name="code"')) {
    await browser.submit({ method: "resend" });
  }
  if (browser.page.html.includes('name="code"')) await browser.submit({ code: await customer.latestCode() });
  return (await exchangeCode(customer.bank, client, (await browser.allow(customer)).answer.code)).access_token;
}
