import { describe, expect, test, vi } from "vitest";
import { challengeIssuedAt, newChallenge } from "../../../../src/domains/auth/security/passkey-challenge.ts";
import { requireUncommonPassword } from "../../../../src/domains/customers/common-passwords.ts";
import { Keyring } from "../../../../src/platform/keyring.ts";
import { AccountHolder, securitySms } from "../../../support/account-holder.ts";
import { outcomes, refusal } from "../../../support/api.ts";
import { Authenticator } from "../../../support/authenticator.ts";
import { PASSWORD } from "../../../support/bank.ts";
import { consoleToken, exchangeCode, PKCE } from "../../../support/console.ts";
import { Customer, PAYEE, wrong } from "../../../support/customer.ts";
import { pairDevice } from "../../../support/device.ts";
import { FormBrowser } from "../../../support/form-browser.ts";
import { raceBehindLock, rowLock } from "../../../support/races.ts";
import { bank } from "../../../support/shared-bank.ts";

const CONSOLE = { id: "console", redirectUri: `${bank.url}/console` };
const NEW_PASSWORD = "quiet harbour lantern";
const NEW_NUMBER = "+491713920077";

const codeOf = async (call) => (await refusal(call)).code;
const told = async (customer) => (await securitySms(customer)).map(({ body }) => body.replace(/ If this.*/, ""));
const codesSent = async (customer) => (await customer.messages()).filter(({ code }) => code).length;
const update = (id, changes) =>
  bank.admin(
    "mutation ($id: ID!, $changes: UpdateCustomerInput!) { updateCustomer(id: $id, changes: $changes) { email mobileNumber } }",
    { id, changes },
  );
const linkFor = async ({ id }, kind = "createRecoveryLink") =>
  (await bank.admin(`mutation { ${kind}(customerId: "${id}") { url } }`)).url.slice(bank.url.length);

async function provenHolder(options = {}) {
  const customer = await bank.customer({ canLogIn: true, ...options });
  const browser = new FormBrowser(bank, { "User-Agent": "Mozilla/5.0 (Windows NT 10.0) Gecko/20100101 Firefox/140.0" });
  return { customer, browser, holder: await (await AccountHolder.logIn(customer, browser)).prove() };
}

async function atSecondFactor(customer) {
  const browser = new FormBrowser(bank);
  await browser.authorize(CONSOLE, { ...PKCE, scope: "" });
  await browser.logIn(customer);
  return browser;
}

async function forgot(fields) {
  const browser = new FormBrowser(bank);
  await browser.open("/recovery");
  await browser.submit(typeof fields === "function" ? fields(browser) : fields);
  return browser;
}

async function passSms(browser, customer) {
  await browser.submit({ method: "resend" });
  return browser.submit({ code: await customer.latestCode() });
}

const secretOn = ({ page }) => /name="secret" value="([^"]*)"/.exec(page.html)[1];
const choose = (browser, password = NEW_PASSWORD, repeated = password) =>
  browser.submit({ secret: secretOn(browser), password, repeated });

describe("a change of credentials", () => {
  const CHANGES = {
    addPasskey: { name: "Key", response: "{}" },
    removePasskey: { id: crypto.randomUUID() },
    createRecoveryCodes: {},
    removeRecoveryCodes: {},
    changePassword: { password: NEW_PASSWORD },
    changeEmail: { email: "intruder@example.com" },
    changeMobileNumber: { mobileNumber: NEW_NUMBER },
    confirmMobileNumber: { confirmationId: crypto.randomUUID(), code: "123456" },
  };
  const tryAll = (holder) => outcomes(Object.entries(CHANGES).map(([name, args]) => holder.change(name, args)));

  test("is refused to a token alone, to a stolen cookie with a stolen proof, and after five minutes", async () => {
    const { customer, browser, holder } = await provenHolder();
    const { proof } = holder;
    const refused = { SECURITY_PROOF_REQUIRED: 8 };

    expect(await tryAll(Object.assign(holder, { proof: "a guess" }))).toEqual(refused);
    expect(await tryAll(Object.assign(await AccountHolder.logIn(customer, browser), { proof }))).toEqual(refused);

    const theirs = "grant_id in (select id from grants where customer_id = $1)";
    const age = (by) =>
      bank.sql(`update identity_proofs set expires_at = expires_at - $2::interval where ${theirs}`, [customer.id, by]);
    await age("4 minutes");
    await Object.assign(holder, { proof }).change("removeRecoveryCodes");
    await age("1 minute");
    expect(await tryAll(holder)).toEqual(refused);
  });

  test("needs both the password and one fresh factor, and a run of wrong passwords is slowed and reported", async () => {
    const { customer, browser, holder } = await provenHolder();
    const [recoveryCode] = await holder.change("createRecoveryCodes");
    const sms = await holder.smsFactor();
    const other = await AccountHolder.logIn(customer, browser);

    expect(await codeOf(holder.prove({}))).toBe("INPUT_INVALID");
    expect(await codeOf(holder.prove({ ...sms, recoveryCode }))).toBe("INPUT_INVALID");
    expect(await codeOf(holder.prove({ ...sms, code: wrong(sms.code) }))).toBe("CONFIRMATION_WRONG_CODE");
    expect(await codeOf(other.prove(sms))).toBe("CONFIRMATION_NOT_FOUND");
    await holder.prove(sms);
    expect(await codeOf(holder.prove(sms))).toBe("CONFIRMATION_USED");

    const sent = await codesSent(customer);
    expect(await codeOf(holder.call("requestIdentityCode", { password: "wrong" }))).toBe("SECURITY_WRONG_PASSWORD");
    expect(await codesSent(customer)).toBe(sent);
    for (const _ of [2, 3, 4])
      expect(await codeOf(holder.prove({ recoveryCode }, "wrong"))).toBe("SECURITY_WRONG_PASSWORD");
    expect((await told(customer)).at(-1)).toMatch(/New recovery codes/);
    await refusal(holder.prove({ recoveryCode }, "wrong"));
    expect((await told(customer)).at(-1)).toMatch(/wrong password was entered/);
    expect(await codeOf(holder.prove({ recoveryCode: "a guess" }))).toBe("LOGIN_THROTTLED");
    expect(await holder.security("recoveryCodesLeft")).toEqual({ recoveryCodesLeft: 10 });
  });

  test("of the password ends every login, link and open code, and every grant but the console's own", async () => {
    const { customer, browser, holder } = await provenHolder({ balance: 100 });
    const [other, link, order] = [
      await AccountHolder.logIn(customer, browser),
      await linkFor(customer),
      await customer.order({ amount: 1 }),
    ];

    expect(await codeOf(holder.change("changePassword", { password: "Passw0rd123!" }))).toBe(
      "SECURITY_COMMON_PASSWORD",
    );
    await holder.change("changePassword", { password: NEW_PASSWORD });
    expect(await holder.security("logins { id }")).toEqual({ logins: [] });
    expect(await outcomes([other.security("lockedAt"), customer.balance()])).toEqual({ AUTH_UNAUTHORIZED: 2 });
    expect((await browser.open(link)).status).toBe(404);
    const again = new Customer(bank, customer, await bank.issueToken(customer.id));
    expect(await codeOf(again.confirm(order))).toBe("CONFIRMATION_VOID");
    await holder.call("requestIdentityCode", { password: NEW_PASSWORD });
    expect(await told(customer)).toEqual(["A new password was set for your account."]);
  });

  test("of the number needs a code to the new one, and of either contact voids open codes and tells the old number", async () => {
    const { customer, holder } = await provenHolder({ balance: 100 });
    const contact = () => customer.run("{ viewer { email mobileNumber } }");
    const old = await contact();
    const order = await customer.order({ amount: 1 });
    const { confirmationId } = await holder.change(
      "changeMobileNumber",
      { mobileNumber: "+49 171 3920077" },
      "{ confirmationId }",
    );
    const code = await customer.latestCode();
    const target = await bank.sql(
      "select mobile_number from messages where customer_id = $1 order by id desc limit 1",
      [customer.id],
    );
    expect(target).toEqual([{ mobile_number: NEW_NUMBER }]);

    await refusal(holder.change("confirmMobileNumber", { confirmationId, code: wrong(code) }));
    expect(await contact()).toEqual(old);
    await holder.change("confirmMobileNumber", { confirmationId, code });
    expect(await codeOf(customer.confirm(order))).toBe("CONFIRMATION_VOID");

    const [second, email] = [await customer.order({ amount: 1 }), `New.${customer.id}@example.com`];
    const taken = (await bank.customer()).email.toUpperCase();
    expect(await codeOf(holder.change("changeEmail", { email: taken }))).toBe("CUSTOMER_ALREADY_EXISTS");
    await holder.change("changeEmail", { email });
    expect(await codeOf(customer.confirm(second))).toBe("CONFIRMATION_VOID");
    expect(await contact()).toEqual({ email, mobileNumber: NEW_NUMBER });
    expect(await consoleToken(Object.assign(customer, { email: email.toLowerCase() }))).toBeTruthy();
    expect(await securitySms(customer)).toEqual([
      { to: old.mobileNumber, body: expect.stringContaining("ends in 077") },
      { to: NEW_NUMBER, body: expect.stringContaining("email address") },
    ]);
  });

  test("cannot slip past a reset that commits while it waits", async () => {
    const { customer, holder } = await provenHolder();
    const reset = () =>
      bank.admin(`mutation { setPassword(customerId: "${customer.id}", password: "${PASSWORD}") { id } }`);
    const race = await raceBehindLock(bank, rowLock("customers", customer.id), [
      reset,
      () => holder.change("createRecoveryCodes"),
    ]);
    expect(await outcomes(race)).toEqual({ ok: 1, SECURITY_PROOF_REQUIRED: 1 });
  });
});

test("a user sees and ends only their own logins, and a locked account can only make itself safer", async () => {
  const { customer, holder } = await provenHolder({ balance: 100 });
  const [elsewhere, stranger] = [await AccountHolder.logIn(customer), (await provenHolder()).holder];
  const { logins } = await holder.security("logins { id browser isCurrent }");
  expect(logins).toMatchObject([
    { browser: null, isCurrent: false },
    { browser: "Firefox, Windows", isCurrent: true },
  ]);
  const { passkeyId } = await holder.addPasskey();
  expect(await codeOf(stranger.call("endLogin", { id: logins[0].id }))).toBe("LOGIN_NOT_FOUND");
  expect(await codeOf(stranger.change("removePasskey", { id: passkeyId }))).toBe("PASSKEY_NOT_FOUND");

  const order = await customer.order({ amount: 1 });
  const { confirmationId } = await holder.change(
    "changeMobileNumber",
    { mobileNumber: NEW_NUMBER },
    "{ confirmationId }",
  );
  const code = await customer.latestCode();
  for (const _ of [1, 2]) await elsewhere.call("lockOwnAccount");
  const refused = [
    customer.confirm(order),
    holder.addPasskey(),
    holder.change("createRecoveryCodes"),
    holder.change("changeEmail", { email: "other@example.com" }),
    holder.change("changeMobileNumber", { mobileNumber: NEW_NUMBER }),
    holder.change("confirmMobileNumber", { confirmationId, code }),
  ];
  expect(await outcomes(refused)).toEqual({ ACCOUNT_LOCKED: 6 });

  await holder.call("endLogin", { id: logins[0].id });
  expect(await codeOf(elsewhere.security("lockedAt"))).toBe("AUTH_UNAUTHORIZED");
  await (await holder.prove()).change("removePasskey", { id: passkeyId });
  await holder.change("removeRecoveryCodes");
  expect(await holder.security("lockedAt passkeys { id }")).toEqual({ lockedAt: expect.any(String), passkeys: [] });
  expect(await told(customer)).toEqual(
    ["was added", "was locked", "was removed", "were removed"].map((words) => expect.stringContaining(words)),
  );
});

describe("a passkey", () => {
  test("must verify its user, on this origin, for this purpose, and each answer works once", async () => {
    const { customer, holder } = await provenHolder();
    const [key, other] = [await holder.addPasskey(), new Authenticator(bank.url)];
    const { passkeyCreationOptions: creation, passkeyRequestOptions: request } = await holder.security(
      "passkeyCreationOptions passkeyRequestOptions",
    );
    const misbehaviours = [{ verifiesUser: false }, { origin: "https://lookalike.example" }];

    const creations = [
      ...misbehaviours.map((how) => other.create(creation, how)),
      key.create(creation),
      "null",
      "not JSON",
    ];
    expect(await outcomes(creations.map((response) => holder.change("addPasskey", { name: "Key", response })))).toEqual(
      { SECURITY_PASSKEY_REFUSED: 5 },
    );

    const answers = [
      ...[...misbehaviours, { keys: other.keys }].map((how) => key.get(request, how)),
      other.get(request),
      key.answerPage(await atSecondFactor(customer)),
      "null",
    ];
    expect(await outcomes(answers.map((passkey) => holder.prove({ passkey })))).toEqual({
      SECURITY_PASSKEY_REFUSED: 6,
    });
    await holder.prove({ passkey: key.get(request) });
    expect(await codeOf(holder.prove({ passkey: key.get(request) }))).toBe("SECURITY_PASSKEY_REFUSED");
  });

  test("confirms a login without an SMS, and removing it ends that login's grants", async () => {
    const { customer, holder } = await provenHolder();
    const [key, sent] = [await holder.addPasskey(), await codesSent(customer)];
    const [browser, another] = [await atSecondFactor(customer), await atSecondFactor(customer)];
    const passkey = key.answerPage(browser);
    expect((await another.submit({ passkey })).status).toBe(400);
    await browser.submit({ passkey });
    // Entering the password again moves the confirmation to a new login.
    await browser.authorize(CONSOLE, { ...PKCE, scope: "" });
    browser.page.html = browser.page.html.replace("/api/oauth/consent", "/api/oauth/login");
    await browser.logIn(customer);
    const { access_token } = await exchangeCode(bank, CONSOLE, (await browser.allow(customer)).answer.code);
    const there = new AccountHolder(customer, access_token);
    expect(await there.security("passkeys { lastUsedAt }")).toEqual({ passkeys: [{ lastUsedAt: expect.any(String) }] });
    expect(await codesSent(customer)).toBe(sent);

    await browser.open("/api/oauth/logout");
    await holder.change("removePasskey", { id: key.passkeyId });
    expect(await codeOf(there.security("lockedAt"))).toBe("AUTH_UNAUTHORIZED");
    expect(await holder.security("passkeys { id }")).toEqual({ passkeys: [] });
  });
});

test("a recovery code confirms one login, as people type it, and closes that login's prompt", async () => {
  const { customer, holder } = await provenHolder();
  const [replaced] = await holder.change("createRecoveryCodes");
  const [code] = await holder.change("createRecoveryCodes");
  const browser = await atSecondFactor(customer);
  const waiting = () => bank.admin(`{ challenges(customerId: "${customer.id}") { id } }`);
  const before = (await waiting()).length;

  expect((await browser.submit({ recoveryCode: replaced })).html).toContain("That recovery code is wrong");
  const typed = ` ${code.toLowerCase().replaceAll("-", " ").replaceAll("0", "o").replaceAll("1", "l")}\n`;
  expect((await browser.submit({ recoveryCode: typed })).html).toContain("Allow access?");
  expect(await waiting()).toHaveLength(before - 1);
  expect((await (await atSecondFactor(customer)).submit({ recoveryCode: code })).status).toBe(400);
  expect(await holder.security("recoveryCodesLeft")).toEqual({ recoveryCodesLeft: 9 });
});

describe("a forgotten password", () => {
  test("sends no SMS before a first factor, and answers an unknown address as it does a known one", async () => {
    const { customer, holder } = await provenHolder();
    const [recoveryCode] = await (await provenHolder()).holder.change("createRecoveryCodes");
    await holder.change("createRecoveryCodes");
    const messages = await customer.messages();
    const seen = async (email, fields) => {
      const { page } = await forgot((browser) => ({ email, ...fields(browser) }));
      return [
        page.status,
        /role="alert">([^<]*)/.exec(page.html)[1],
        /trips=\d+/.exec(page.headers.get("Server-Timing"))[0],
      ];
    };
    const attempts = [
      () => ({ method: "resend" }),
      () => ({ recoveryCode }),
      (browser) => ({ passkey: new Authenticator(bank.url).answerPage(browser) }),
    ];
    for (const fields of attempts) {
      const known = await seen(customer.email, fields);
      expect(known).toEqual([400, expect.stringContaining("do not match"), expect.any(String)]);
      expect(await seen("nobody@example.com", fields)).toEqual(known);
    }
    expect(await customer.messages()).toEqual(messages);
  });

  test("needs two factors of different kinds, and then ends all logins and grants", async () => {
    const { customer, holder } = await provenHolder();
    const [key, codes, { email }] = [await holder.addPasskey(), await holder.change("createRecoveryCodes"), customer];

    const byCode = await forgot({ email, recoveryCode: codes[0] });
    const [confirmPage, token] = [byCode.page, /token=([\w-]+)/.exec(byCode.page.html)[1]];
    const csrf = /name="csrf" value="([^"]*)"/.exec(confirmPage.html)[1];
    const body = new URLSearchParams({ csrf, secret: token, password: NEW_PASSWORD, repeated: NEW_PASSWORD });
    expect((await byCode.open("/recovery/password", { method: "POST", body })).status).toBe(404);
    byCode.page = confirmPage;
    expect((await byCode.submit({ recoveryCode: codes[1] })).status).toBe(400);
    byCode.page = confirmPage;
    await byCode.submit({ passkey: key.answerPage(byCode) });

    // New codes end a reset that an old one began.
    const [recoveryCode] = await holder.change("createRecoveryCodes");
    expect((await choose(byCode)).status).toBe(404);

    const byKey = await forgot((browser) => ({ email, passkey: key.answerPage(browser) }));
    expect(byKey.page.html).not.toContain("data-passkey-options");
    await byKey.submit({ recoveryCode });
    expect((await choose(byKey, "short")).html).toContain("needs 8 to 256");
    expect((await choose(byKey, NEW_PASSWORD, "a slip")).html).toContain("differ");
    expect((await choose(byKey, email)).html).toContain("too easy");
    const passwordPage = byKey.page;
    expect((await choose(byKey)).html).toContain("Your password is set");
    expect((await choose(Object.assign(byKey, { page: passwordPage }))).status).toBe(404);
    expect(await outcomes([holder.security("lockedAt"), customer.balance()])).toEqual({ AUTH_UNAUTHORIZED: 2 });
    expect(await bank.sql("select from logins where customer_id = $1", [customer.id])).toEqual([]);
    expect(await bank.sql("select from passkeys where customer_id = $1", [customer.id])).toHaveLength(1);
  });
});

describe("the operator's link", () => {
  test("needs a code to the number on file, removes all factors, and after a new number makes payments wait", async () => {
    const { customer, holder } = await provenHolder({ balance: 100 });
    const [[recoveryCode]] = [await holder.change("createRecoveryCodes"), await holder.addPasskey()];
    await pairDevice(customer, customer.token);
    expect(await codeOf(linkFor(customer, "createInvitation"))).toBe("CUSTOMER_HAS_PASSWORD");
    const [replaced, link, browser] = [await linkFor(customer), await linkFor(customer), new FormBrowser(bank)];
    expect((await browser.open(replaced)).status).toBe(404);
    for (const fields of [{ recoveryCode }, { code: "123456" }]) {
      await browser.open(link);
      expect((await browser.submit(fields)).html).not.toContain('name="secret"');
    }

    // A code that the old number has passed counts for nothing once the number changes.
    await passSms(browser, customer);
    await update(customer.id, { mobileNumber: NEW_NUMBER });
    expect((await choose(browser)).status).toBe(404);
    await browser.open(link);
    await passSms(browser, customer);
    expect((await choose(browser)).html).toContain("have to wait for 24 hours");
    expect((await browser.open(link)).status).toBe(404);
    for (const table of ["passkeys", "recovery_codes", "devices", "grants", "logins"]) {
      expect(await bank.sql(`select from ${table} where customer_id = $1`, [customer.id]), table).toEqual([]);
    }

    const recovered = new Customer(bank, customer, await bank.issueToken(customer.id));
    const batch =
      "mutation ($transfers: [CreateSepaTransferInput!]!) { createTransfers(transfers: $transfers) { confirmationId } }";
    const orders = [recovered.order({ amount: 1 }), recovered.run(batch, { transfers: [{ ...PAYEE, amount: 1 }] })];
    expect(await outcomes(orders)).toEqual({ ACCOUNT_PAYMENTS_WAIT: 2 });
    const shift = (by) =>
      bank.sql("update customers set payments_wait_until = payments_wait_until - $2::interval where id = $1", [
        customer.id,
        by,
      ]);
    await shift("23:59:00");
    expect(await codeOf(recovered.order({ amount: 1 }))).toBe("ACCOUNT_PAYMENTS_WAIT");
    await shift("1 minute");
    const order = await recovered.order({ amount: 1 });
    await shift("-1 minute");
    expect(await codeOf(recovered.confirm(order))).toBe("ACCOUNT_PAYMENTS_WAIT");
    await shift("1 minute");
    await recovered.confirm(order);
    expect(await recovered.balance()).toBe(99);
  });

  test("expires, and makes nothing wait when the number is over a day old", async () => {
    const [customer, browser] = [await bank.customer(), new FormBrowser(bank)];
    const expired = await linkFor(customer);
    await bank.sql("update password_resets set expires_at = expires_at - interval '1 day' where customer_id = $1", [
      customer.id,
    ]);
    expect((await browser.open(expired)).status).toBe(404);
    expect(await codeOf(linkFor({ id: "nobody" }))).toBe("CUSTOMER_NOT_FOUND");

    await update(customer.id, { mobileNumber: NEW_NUMBER });
    await bank.sql("update customers set mobile_number_changed_at = now() - interval '1 day' where id = $1", [
      customer.id,
    ]);
    await browser.open(await linkFor(customer));
    await passSms(browser, customer);
    expect((await choose(browser)).html).toMatch(/^(?!.*have to wait).*Your password is set/s);
  });
});

test("the operator's setPassword after a new number makes payments wait too", async () => {
  const { id, ...customer } = await bank.customer({ balance: 1 });
  await update(id, { mobileNumber: NEW_NUMBER });
  await bank.admin(`mutation { setPassword(customerId: "${id}", password: "${PASSWORD}") { id } }`);
  const again = new Customer(bank, { id, ...customer }, await bank.issueToken(id));
  expect(await codeOf(again.order({ amount: 1 }))).toBe("ACCOUNT_PAYMENTS_WAIT");
});

test("a passkey's challenge lasts ten minutes", () => {
  const ctx = { keys: new Keyring(["a secret"]) };
  const now = vi.spyOn(Date, "now").mockReturnValue(0);
  const challenge = newChallenge(ctx, "a login");
  const seen = [599_999, 600_000].map(
    (time) => now.mockReturnValue(time) && challengeIssuedAt(ctx, challenge, "a login"),
  );
  now.mockRestore();
  expect(seen).toEqual([new Date(0), undefined]);
});

test("updateCustomer changes what it is given, and voids codes only for a new number or email address", async () => {
  const [customer, other] = [await bank.customer({ balance: 100 }), await bank.customer()];
  const profile = () => customer.run("{ viewer { email mobileNumber firstName lastName city vatRate } }");
  const [before, order] = [await profile(), await customer.order({ amount: 1 })];

  const refusals = [
    [customer.id, {}, "changes"],
    [customer.id, { lastName: "Roth", email: null }, "changes.email"],
    [customer.id, { lastName: "Roth", email: other.email }, "changes.email"],
    [customer.id, { mobileNumber: "0171" }, "changes.mobileNumber"],
    ["nobody", { lastName: "Roth" }, "id"],
  ];
  for (const [id, changes, field] of refusals) expect(await refusal(update(id, changes))).toMatchObject({ field });

  const changes = { firstName: "Anna", city: "Musterstadt-Nord", vatRate: null };
  await update(customer.id, { ...changes, email: before.email, mobileNumber: before.mobileNumber });
  expect(await profile()).toEqual({ ...before, ...changes });
  await customer.confirm(order);

  const open = await customer.order({ amount: 1 });
  expect(await update(customer.id, { mobileNumber: NEW_NUMBER })).toMatchObject({ mobileNumber: NEW_NUMBER });
  expect(await codeOf(customer.confirm(open))).toBe("CONFIRMATION_VOID");
  expect(await securitySms(customer)).toEqual(
    ["postal address", "mobile number"].map((what) => ({
      to: before.mobileNumber,
      body: expect.stringContaining(what),
    })),
  );
});

test("the commonest passwords are refused in their usual disguises, and others are not", () => {
  const isRefused = (password) => {
    try {
      requireUncommonPassword(password, "anna.roth@example.com");
      return false;
    } catch ({ code }) {
      return code === "security/common-password";
    }
  };
  const common = [
    "password",
    "P@ssw0rd1!",
    "12345678",
    "987654321",
    "qwertz123",
    "Sommer2026!",
    "aaaaaaaa",
    "12341234",
    "1q2w3e4r",
    "Anna.Roth",
    "        ",
    "i love you",
  ];
  expect(common.filter((password) => !isRefused(password))).toEqual([]);
  expect(
    [PASSWORD, NEW_PASSWORD, "summer in the password hills", "7305918264", "тихая гавань"].filter(isRefused),
  ).toEqual([]);
});
