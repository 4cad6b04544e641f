import { makeExecutableSchema } from "@graphql-tools/schema";
import { expect, test } from "vitest";
import { guardSchema } from "../../src/api/guard-schema.ts";

test.each(["Query", "Mutation", "Subscription", "User", "Account"])("a field of %s must have a resolver", (type) => {
  const typeDefs = `directive @scope on FIELD_DEFINITION directive @confirmed on FIELD_DEFINITION
    type ${type} { field: Int @scope }`;
  const build = (resolvers) => () => guardSchema(makeExecutableSchema({ typeDefs, resolvers }));
  const resolve = () => 1;
  const complete = type === "Subscription" ? { subscribe: resolve, resolve } : { resolve };
  const message = `These fields need a resolver: ${type}.field`;

  expect(build({})).toThrow(message);
  for (const part of Object.keys(complete)) {
    expect(build({ [type]: { field: { ...complete, [part]: undefined } } })).toThrow(message);
  }
  expect(build({ [type]: { field: complete } })).not.toThrow();
});
