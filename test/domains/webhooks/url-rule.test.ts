import { expect, test } from "vitest";
import { checkWebhookUrl } from "../../../src/domains/webhooks/url-rule.ts";

const LOOPBACK = ["http://localhost:3000/", "http://127.0.0.1:3000/a", "http://[::1]/", "https://localhost/"];

test.each([
  ["https://app.example.com/hook?key=1", "https://app.example.com/hook?key=1"],
  ["HTTPS://App.Example.com:443", "https://app.example.com/"],
  ["https://example.com.:8443/a b", "https://example.com.:8443/a%20b"],
  ["https://müller.example/", "https://xn--mller-kva.example/"],
])("%s is taken", (typed, normal) => {
  expect(checkWebhookUrl(typed, false)).toBe(normal);
});

test.each([
  [/whole URL/, ["", "example.com/hook", "/hook", "https://"]],
  [/user name/, ["https://me:secret@example.com/", "http://example.com@localhost/"]],
  [/fragment/, ["https://example.com/#a"]],
  [
    /start with https/,
    ["http://example.com/", "ftp://localhost/", "http://localhost.example.com/", "http://10.0.0.1/"],
  ],
  [
    /public host/,
    [
      ...["10.0.0.1", "192.168.1.1.", "169.254.0.1", "0.0.0.0", "203.0.113.5", "167772161", "0xa.1", "012.0.0.1"],
      ...["[fd00::1]", "[::ffff:10.0.0.1]", "１０.0.0.1", "intranet", "localhost..", "app.localhost", "printer.local."],
      ...["db.INTERNAL", "router.home.arpa"],
    ].map((host) => `https://${host}/`),
  ],
])("a URL is refused everywhere with %s", (reason, urls) => {
  for (const url of urls) {
    for (const isLocal of [false, true]) expect(() => checkWebhookUrl(url, isLocal), url).toThrow(reason);
  }
});

test.each(LOOPBACK)("only a local sandbox takes %s", (url) => {
  expect(checkWebhookUrl(url, true)).toBe(url);
  expect(() => checkWebhookUrl(url, false)).toThrow(/https|public host/);
});
