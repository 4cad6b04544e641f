import { readFileSync } from "node:fs";
import { buildClientSchema, buildSchema, getIntrospectionQuery, isEnumType, isUnionType } from "graphql";
import { expect, test } from "vitest";
import { guardSchema } from "../../src/api/guard-schema.ts";
import { Api, refusal } from "../support/api.ts";
import { bank } from "../support/shared-bank.ts";

test("a schema does not build while a field of User has no rule", () => {
  const sdl = `${readFileSync("schema/common/directives.graphql")} enum ScopeType { USERS }
    type Query { viewer: User @scope } type User { secret: String }`;
  expect(() => guardSchema(buildSchema(sdl))).toThrow("User.secret needs a @scope rule");
});

test("any token opens the ids, and nothing else", async () => {
  const { id } = await bank.customer();
  const api = bank.api(await bank.issueToken(id, [], false));
  expect(await api.run("{ viewer { id mainAccount { __typename } } }")).toEqual({
    id,
    mainAccount: { __typename: "Account" },
  });
  expect(await refusal(api.run("{ viewer { email } }"))).toMatchObject({ status: 403, code: "AUTH_MISSING_SCOPE" });
});

test("a missing scope and a missing confirmation are different, and each says what to do", async () => {
  const { id } = await bank.customer();
  const balanceWith = async (scopes, confirmed) =>
    refusal(bank.api(await bank.issueToken(id, scopes, confirmed)).run("{ viewer { mainAccount { balance } } }"));

  expect(await balanceWith(["USERS"], true)).toMatchObject({
    status: 403,
    message: expect.stringContaining('"accounts"'),
  });
  expect(await balanceWith(["ACCOUNTS"], false)).toMatchObject({
    status: 403,
    code: "AUTH_CONFIRMATION_REQUIRED",
    message: expect.stringContaining("/api/user/mfa/challenges"),
  });
});

test("a user's token does not open the operator API, nor the operator's a user's", async () => {
  const { token, id } = await bank.customer();
  const asUser = new Api(`${bank.url}/api/admin/graphql`, token).run("{ ledgerAudit { balanced } }");
  expect(await refusal(asUser)).toMatchObject({ status: 403 });
  const asOperator = bank.api(await bank.operator.token()).run("{ viewer { id } }");
  expect(await refusal(asOperator)).toMatchObject({ status: 403, code: "AUTH_USER_REQUIRED" });
  expect(await refusal(bank.issueToken(id, ["ADMIN"]))).toMatchObject({ status: 400, field: "scopes" });
});

test("a revoked token reads nothing and writes nothing, even where no table is needed", async () => {
  const customer = await bank.customer({ balance: 100 });
  const order = await customer.order({ amount: 100 });
  await bank.sql("delete from grants where customer_id = $1", [customer.id]);

  expect(await customer.api.send("{ viewer { id } }")).toMatchObject({
    data: null,
    errors: [{ message: "Unauthorized" }],
  });
  expect(await refusal(customer.balance())).toMatchObject({ status: 401 });
  expect(await refusal(customer.confirm(order))).toMatchObject({ status: 401 });
  expect(await bank.sql("select balance_cents from accounts where id = $1", [customer.id])).toEqual([
    { balance_cents: "100" },
  ]);
});

test.each(["/api/graphql", "/api/admin/graphql"])(
  "every type, field and argument of %s has a description",
  async (path) => {
    const schema = buildClientSchema({ __schema: await new Api(bank.url + path).run(getIntrospectionQuery()) });
    const undescribed = Object.values(schema.getTypeMap())
      .filter((type) => !type.name.startsWith("__"))
      .flatMap((type) => {
        const fields = isEnumType(type) || isUnionType(type) ? [] : Object.values(type.getFields?.() ?? {});
        const parts = [type, ...fields, ...fields.flatMap((field) => field.args ?? [])];
        return parts.filter((part) => !part.description).map((part) => `${type.name}: ${part.name}`);
      });
    expect(undescribed).toEqual([]);
  },
);
