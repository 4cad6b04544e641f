import { getIntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { expect, test } from "vitest";
import { refusal } from "../support/api.ts";
import { bank } from "../support/shared-bank.ts";

test("all 61 audits of graphql-http pass", async () => {
  const results = await auditServer({ url: `${bank.url}/api/graphql` });
  expect(results.filter((result) => result.status !== "ok").map(({ name, reason }) => `${name}: ${reason}`)).toEqual(
    [],
  );
  expect(results).toHaveLength(61);
});

test("introspection needs no token", async () => {
  expect((await bank.api().run(getIntrospectionQuery())).queryType.name).toBe("Query");
});

test.each([undefined, "not-a-token", "a.b.c"])("the token %s is Unauthorized", async (token) => {
  expect(await refusal(bank.api(token).run("{ viewer { id } }"))).toEqual({
    message: "Unauthorized",
    status: 401,
    type: `${bank.url}/problems/auth/unauthorized`,
    code: "AUTH_UNAUTHORIZED",
  });
});

test.each([
  ["a syntax error", "{ viewer {", "GRAPHQL_PARSE_FAILED"],
  ["an unknown field", "{ nothing }", "GRAPHQL_VALIDATION_FAILED"],
  ["an unknown fragment", "{ ...Missing }", "GRAPHQL_VALIDATION_FAILED"],
  [
    "a cyclic fragment",
    "{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }",
    "GRAPHQL_VALIDATION_FAILED",
  ],
  ["two operations and no name", "query A { __typename } query B { __typename }", "GRAPHQL_BAD_REQUEST"],
])("%s is a 400", async (_, query, code) => {
  expect(await refusal(bank.api().run(query))).toMatchObject({ status: 400, code });
});

test("a null for a required argument is a 400", async () => {
  const customer = await bank.customer();
  const call = customer.account("transaction(id: $id) { id }", '($id: ID = "x")', { id: null });
  expect(await refusal(call)).toMatchObject({ status: 400, message: expect.stringContaining('"id"') });
});

test("a refused variable is named, and its value is not repeated", async () => {
  const { status, message } = await refusal(bank.createCustomer({ lastName: undefined, password: "never show this" }));
  expect(status).toBe(400);
  expect(message).toContain("lastName");
  expect(message).not.toContain("never show this");
});

test.each([
  ["application/json", "{", 400],
  ["application/json", "[]", 400],
  ["application/json", new Uint8Array([0xff, 0xfe]), 400],
  ["text/plain", '{"query":"{__typename}"}', 415],
])("a %s body of %s is refused in the GraphQL shape", async (type, body, status) => {
  const response = await fetch(`${bank.url}/api/graphql`, { method: "POST", headers: { "Content-Type": type }, body });
  expect(response.status).toBe(status);
  expect((await response.json()).errors[0].extensions.status).toBe(400);
});

const get = (path, token, parameters) =>
  fetch(`${bank.url}${path}?${new URLSearchParams(parameters)}`, {
    headers: { Accept: "application/graphql-response+json", ...(token && { Authorization: `Bearer ${token}` }) },
  });
const post = (path, body) =>
  fetch(bank.url + path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

test.each(["/api/graphql", "/api/admin/graphql"])(
  "%s has Apollo and urql send whole queries, one at a time",
  async (path) => {
    const extensions = { persistedQuery: { version: 1, sha256Hash: "0".repeat(64) } };
    const hashOnly = [post(path, { extensions }), get(path, undefined, { extensions: JSON.stringify(extensions) })];
    for (const response of await Promise.all(hashOnly)) {
      expect([response.status, (await response.json()).errors]).toMatchObject([
        200,
        [{ message: "PersistedQueryNotSupported", extensions: { code: "PERSISTED_QUERY_NOT_SUPPORTED" } }],
      ]);
    }
    const query = "{ __typename }";
    expect(await (await post(path, { query, extensions })).json()).toEqual({ data: { __typename: "Query" } });

    const batch = await post(path, [{ query }, { query }]);
    expect([batch.status, (await batch.json()).errors[0].message]).toEqual([
      400,
      expect.stringContaining("batches of requests are not taken"),
    ]);
  },
);

test("the operator API takes a query by GET, but no mutation and no other caller", async () => {
  const [customer, token] = await Promise.all([bank.customer(), bank.operator.token()]);
  const { id } = customer;
  const ask = (caller, query) => get("/api/admin/graphql", caller, { query, variables: JSON.stringify({ id }) });
  const read = "query ($id: ID!) { customer(id: $id) { id } }";

  const response = await ask(token, read);
  expect([response.headers.get("Cache-Control"), await response.json()]).toEqual([
    "no-store",
    { data: { customer: { id } } },
  ]);
  for (const [caller, status] of [
    [undefined, 401],
    [customer.token, 403],
  ])
    expect((await (await ask(caller, read)).json()).errors[0].extensions.status).toBe(status);

  const write = await ask(
    token,
    "mutation ($id: ID!) { book(customerId: $id, booking: { amount: 1 }) { transactionId } }",
  );
  expect([write.status, await customer.balance()]).toEqual([405, 0]);
});

test("other routes refuse with problem+json", async () => {
  const missing = await fetch(`${bank.url}/nowhere`);
  expect(missing.headers.get("Content-Type")).toBe("application/problem+json");
  expect(await missing.json()).toMatchObject({ status: 404, title: "Not Found" });

  const wrongMethod = await fetch(`${bank.url}/health`, { method: "DELETE" });
  expect([wrongMethod.status, wrongMethod.headers.get("Allow")]).toEqual([405, "GET"]);
});

test("any origin may call the API, without credentials", async () => {
  const { headers } = await fetch(`${bank.url}/api/graphql`, {
    method: "OPTIONS",
    headers: {
      Origin: "https://app.example",
      "Access-Control-Request-Method": "POST",
      "Access-Control-Request-Headers": "authorization",
    },
  });
  expect(headers.get("Access-Control-Allow-Origin")).toBe("*");
  expect(headers.get("Access-Control-Allow-Headers")).toBe("authorization");
  expect(headers.has("Access-Control-Allow-Credentials")).toBe(false);
});
