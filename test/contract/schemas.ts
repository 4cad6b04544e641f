import { readFileSync } from "node:fs";
import { buildASTSchema, buildClientSchema, getIntrospectionQuery, parse } from "graphql";
import { Api } from "../support/api.ts";
import { bank } from "../support/shared-bank.ts";

const PATHS = { public: "/api/graphql", admin: "/api/admin/graphql" };

export const contract = (name) => readFileSync(new URL(`${name}.graphql`, import.meta.url), "utf8");

export const served = async (api) =>
  buildClientSchema({ __schema: await new Api(bank.url + PATHS[api]).run(getIntrospectionQuery()) });

/** Builds one schema from several contracts. A field that is declared again replaces the earlier one. */
export function overlay(...names) {
  const definitions = new Map();
  for (const definition of names.flatMap((name) => parse(contract(name)).definitions)) {
    const earlier = definitions.get(definition.name.value) ?? definition;
    const merged = (key) => [
      ...new Map([...(earlier[key] ?? []), ...(definition[key] ?? [])].map((node) => [node.name.value, node])).values(),
    ];
    definitions.set(definition.name.value, { ...earlier, fields: merged("fields"), values: merged("values") });
  }
  return buildASTSchema({ kind: "Document", definitions: [...definitions.values()] });
}
