import { describe, expect, test } from "vitest";
import { banner } from "../../src/node/local/banner.ts";
import { chromiumPath } from "../support/chromium.ts";
import { userRoute } from "../support/device.ts";
import { bank } from "../support/shared-bank.ts";
import { errorBeside, inspect, press, sees, useChromium } from "./visitor.ts";

describe.skipIf(!chromiumPath)("the sandbox desk in Chromium", () => {
  const newVisitor = useChromium();

  async function openDesk(customer) {
    const printed = await banner(bank, { customerId: customer.id }, "local.json");
    const link = new URL(/\S+\/sandbox#\S+/.exec(printed)[0]);
    link.search = `customer=${customer.id}`;
    const page = await (await newVisitor()).open(link.href);
    await sees(page, customer.iban);
    expect(page.url()).not.toContain("secret");
    return page;
  }

  test("it opens only with the admin secret, makes a customer who can log in, and locks again", async () => {
    const visitor = await newVisitor();
    const page = await visitor.open(`${bank.url}/sandbox#secret=wrong`);
    expect(await errorBeside(page.getByLabel("Admin secret"))).toContain("client_secret is wrong");
    await visitor.expectRefusals(401);
    await inspect(page, "sandbox-locked");
    await page.getByLabel("Admin secret").fill(bank.adminSecret);
    await page.keyboard.press("Enter");

    await press(page, "New customer");
    const [, username, password] = /as (\S+) with the password (\S+)/.exec(
      await page.getByText("They log in").innerText(),
    );
    const { id, secret } = await (await bank.customer()).client({ trusted: true });
    const login = { grant_type: "password", client_id: id, client_secret: secret, username, password };
    expect(await bank.requestToken(login)).toMatchObject({ status: 200 });

    await press(page, "Lock");
    await sees(page, "Open the desk");
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test("it receives money, shows the inbox live, approves a challenge and moves the clock", async () => {
    const customer = await bank.customer();
    await customer.generateHistory(20);
    const before = await customer.balance();
    const page = await openDesk(customer);
    const receive = page.getByRole("region", { name: "Receive money" });

    await receive.getByLabel("From").fill("x".repeat(141));
    await press(receive, "Receive money");
    expect(await errorBeside(receive.getByLabel("From"))).toContain("booking.name");
    await receive.getByLabel("From").fill("<i>Payer</i>");
    await receive.getByLabel("Amount").fill("1.000,50");
    await press(receive, "Receive money");
    expect(await errorBeside(receive.getByLabel("Amount"))).toContain("such as 12.50");
    await receive.getByLabel("Amount").fill("19,9");
    await page.keyboard.press("Enter");
    await sees(page.locator("#transactions"), "<i>Payer</i>");
    expect(await customer.balance()).toBe(before + 1_990);
    expect(await receive.locator(".calls").innerText()).toMatch(
      /POST \/api\/admin\/graphql.*book\(.*"amount": 1990.*transactionId/s,
    );

    const { code } = await customer.order({ amount: 100 });
    const { body: challenge } = await userRoute(bank, customer.token, "POST", "/mfa/challenges");
    for (const text of [code, "Confirm login"]) await sees(page.locator("#inbox"), text);
    await inspect(page, "sandbox");
    await press(page, "Approve: Sandbox");
    await sees(page, "Approved the login");
    expect((await userRoute(bank, customer.token, "GET", `/mfa/challenges/${challenge.id}`)).body.status).toBe(
      "VERIFIED",
    );

    await page.getByLabel("Days to move forward").fill("30");
    await press(page, "Move the clock");
    await sees(page, "it is now");
    const { now } = await bank.admin("query ($id: ID!) { customer(id: $id) { now } }", { id: customer.id });
    expect((Date.parse(now) - Date.now()) / 86_400_000).toBeCloseTo(30, 1);
  });

  test("it orders, delivers and activates a card, pays with it and raises a fraud case", async () => {
    const customer = await bank.customer({ balance: 10_000 });
    const page = await openDesk(customer);
    await press(page, "Pay by card");
    expect(await errorBeside(page.locator("[name=cardId]"))).toBe("Order a card first.");

    await press(page, "Order a physical card");
    await page.getByRole("button", { name: "Deliver" }).click();
    await page.getByRole("button", { name: "Activate" }).click();
    await sees(page, "The card is active.");
    const before = await customer.balance();
    await press(page, "Pay by card");
    await sees(page, "Paid €24.90.");
    expect(await customer.balance()).toBe(before - 2_490);
    expect(await page.locator("#pay .calls").innerText()).toMatch(/authorizeCardPayment.*settleCardPayment/s);

    await press(page, "Raise a fraud case");
    await sees(page, "A case is open");
    await sees(page.locator("#inbox"), "Sample Stationery");
    await inspect(page, "sandbox-cards");
  });
});
