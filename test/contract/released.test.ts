import { readdirSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { buildSchema, findBreakingChanges, isInputObjectType, isNonNullType } from "graphql";
import { expect, test } from "vitest";
import { contract, served } from "./schemas.ts";

/** It has one folder for each release, with the SDL that each API served then. */
const RELEASED = new URL("released/", import.meta.url);

/** Every argument and input field, by a name such as `Query.customers(first)`. */
function inputsOf(schema) {
  const inputs = Object.values(schema.getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {}).flatMap((field) =>
      isInputObjectType(type)
        ? [[`${type.name}.${field.name}`, field]]
        : field.args.map((argument) => [`${type.name}.${field.name}(${argument.name})`, argument]),
    ),
  );
  return new Map(inputs);
}

/** graphql-js calls an argument's changed default only dangerous, and does not look at an input field's. */
function changedDefaults(released, current) {
  const inputs = inputsOf(current);
  return [...inputsOf(released)].flatMap(([name, { type, defaultValue: before }]) => {
    const wasRequired = isNonNullType(type) && before === undefined;
    if (wasRequired || !inputs.has(name)) return [];
    const after = inputs.get(name).defaultValue;
    if (isDeepStrictEqual(before, after)) return [];
    return [
      `${name} changed its default from ${JSON.stringify(before) ?? "none"} to ${JSON.stringify(after) ?? "none"}.`,
    ];
  });
}

function breakingChanges(released, current) {
  const found = findBreakingChanges(released, current).map((change) => change.description);
  return [...found, ...changedDefaults(released, current)];
}

test.each(readdirSync(RELEASED).flatMap((release) => ["public", "admin"].map((api) => [api, release])))(
  "the %s schema has no breaking change since %s",
  async (api, release) => {
    const released = buildSchema(contract(`released/${release}/${api}`));
    expect(breakingChanges(released, await served(api))).toEqual([]);
  },
);

test("a changed, removed or added default is breaking, unless the input was required", () => {
  const released = buildSchema(`type Query { f(a: Int = 1, b: Int = 1, c: Int, d: Int!, e: In = { y: [1] }): Int }
    input In { x: Boolean = true, y: [Int] = [2] }`);
  const current =
    buildSchema(`type Query { f(a: Int = 2, b: Int, c: Int = 1, d: Int! = 1, e: In = { x: true, y: [1] }): Int }
    input In { x: Boolean = false, y: [Int] = [2] }`);
  expect(breakingChanges(released, current)).toEqual([
    "Query.f(a) changed its default from 1 to 2.",
    "Query.f(b) changed its default from 1 to none.",
    "Query.f(c) changed its default from none to 1.",
    "In.x changed its default from true to false.",
  ]);
});
