import { PASSWORD } from "./bank.ts";

const unescapeHtml = (text) => text.replaceAll("&quot;", '"').replaceAll("&#39;", "'").replaceAll("&amp;", "&");

/** A browser without JavaScript: it keeps cookies, posts forms, and stops where a redirect leaves Kontor. */
export class FormBrowser {
  bank;
  headers;
  cookies = new Map();
  page;

  constructor(bank, headers = {}) {
    this.bank = bank;
    this.headers = headers;
  }

  async open(url, init = {}) {
    const Cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const response = await fetch(new URL(url, this.bank.url), {
      ...init,
      redirect: "manual",
      headers: { Cookie, ...this.headers, ...init.headers },
    });
    for (const cookie of response.headers.getSetCookie()) this.cookies.set(...cookie.split(";")[0].split("="));

    const location = response.headers.get("Location");
    if (location?.startsWith("/")) return this.open(location);
    const answer = location && Object.fromEntries(new URL(location).searchParams);
    this.page = { status: response.status, headers: response.headers, html: await response.text(), location, answer };
    return this.page;
  }

  authorize(client, parameters = {}) {
    const given = {
      response_type: "code",
      client_id: client.id,
      redirect_uri: client.redirectUri,
      scope: "users accounts offline",
      ...parameters,
    };
    return this.open(`/api/oauth/authorize?${new URLSearchParams(given)}`);
  }

  submit(fields, headers = {}) {
    const action = unescapeHtml(/<form [^>]*action="([^"]*)"/.exec(this.page.html)[1]);
    const csrf = /name="csrf" value="([^"]*)"/.exec(this.page.html)[1];
    return this.open(action, { method: "POST", headers, body: new URLSearchParams({ csrf, ...fields }) });
  }

  logIn(customer) {
    return this.submit({ email: customer.email, password: PASSWORD });
  }

  /** From wherever the flow stands: logs in if it is asked to, then allows. */
  async allow(customer) {
    if (this.page.html.includes('name="password"')) await this.logIn(customer);
    return this.submit({ decision: "allow" });
  }

  async code(customer, client, parameters = {}) {
    await this.authorize(client, parameters);
    return (await this.allow(customer)).answer.code;
  }
}
