import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildASTSchema, concatAST, type GraphQLSchema, parse, printSchema, Source } from "graphql";
import { readFiles } from "./files.ts";

/** These are each API's own SDL files. `sandbox` is the operator API as a sandbox serves it. */
const SDL = {
  public: ["schema/public/*.graphql", "src/generated/filters.graphql"],
  admin: ["schema/admin/*.graphql"],
  sandbox: ["schema/admin/**/*.graphql"],
};

type Api = keyof typeof SDL;

export function readSchema(api: Api): GraphQLSchema {
  const files = Object.entries(readFiles("schema/common/*.graphql", ...SDL[api]));
  return buildASTSchema(concatAST(files.map(([path, text]) => parse(new Source(text, path)))));
}

/** Writes each API as one file, for clients' code generators. */
export function writeWholeSchemas(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const api of Object.keys(SDL) as Api[])
    writeFileSync(join(folder, `${api}.graphql`), `${printSchema(readSchema(api))}\n`);
}
