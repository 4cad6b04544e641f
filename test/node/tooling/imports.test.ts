import { posix } from "node:path";
import { expect, test } from "vitest";
import { checkImports } from "../../../src/node/tooling/check-imports.ts";

/** Each case is "importer imported", with paths under src/. A third word, "type", makes it a type import. */
function faultsOf(example) {
  const [from, to, kind = ""] = example.split(" ");
  const specifier = `./${posix.relative(posix.dirname(`src/${from}`), `src/${to}`)}`;
  return checkImports(posix.join("src", from), `import ${kind} { a } from "${specifier}";`);
}

test("imports that follow the layers are allowed, in a new domain too", () => {
  const allowed = [
    "../functions/a.get.ts sandbox/a.ts",
    "api/a.ts pages/a.tsx",
    "api/a.ts sandbox/a.ts",
    "api/a.ts generated/sdl.ts",
    "sandbox/a.ts domains/banking-jobs.ts",
    "domains/banking-jobs.ts domains/cards/a.ts",
    "domains/new/deep/a.ts domains/new/b.ts",
    "domains/new/a.ts domains/customers/a.ts",
    "domains/new/a.ts core/ledger/a.ts",
    "domains/clearing/a.ts domains/transfers/payments/a.ts",
    "domains/transfers/a.ts domains/transactions/category-rules.ts",
    "domains/transactions/a.ts domains/fees/a.ts",
    "browser/a.ts generated/public.ts type",
    "node/tooling/a.ts node/local/a.ts",
  ];
  expect(allowed.flatMap(faultsOf)).toEqual([]);
});

test.each(
  Object.entries({
    "one above it": [
      "platform/a.ts core/a.ts type",
      "core/ledger/a.ts domains/customers/a.ts",
      "core/a.ts generated/routes.ts",
      "domains/cards/a.ts sandbox/a.ts",
      "sandbox/a.ts api/a.ts",
      "pages/a.tsx api/a.ts",
      "pages/a.tsx ../functions/a.get.ts",
    ],
    "its own layers": ["api/a.ts node/local/a.ts type", "pages/a.tsx browser/a.ts", "worker.ts ../test/a.ts"],
    "import the sandbox": ["worker.ts sandbox/a.ts"],
    "belong to a layer": ["utils/a.ts platform/a.ts"],
    "between domains": [
      "domains/new/a.ts domains/cards/a.ts type",
      "domains/cards/a.ts domains/cards-extra/a.ts",
      "domains/customers/a.ts domains/auth/a.ts",
      "domains/transfers/a.ts domains/clearing/a.ts",
      "domains/transfers/a.ts domains/transactions/view.ts",
      "domains/cards/a.ts domains/banking-jobs.ts",
    ],
    "listed for it": [
      "browser/a.ts generated/public.ts",
      "browser/a.ts domains/auth/a.ts type",
      "browser/a.ts node/local/a.ts",
      "node/local/a.ts node/tooling/a.ts",
      "node/tooling/a.ts platform/database.ts",
    ],
  }),
)("imports are refused by the rule that says %j", (rule, examples) => {
  for (const example of examples) expect(faultsOf(example), example).toEqual([expect.stringContaining(rule)]);
});

test("every form of import counts, and comments and strings do not", () => {
  const lines = [
    'import "../api/a.ts";',
    'import type { A } from "../api/a.ts";',
    'export { b } from "../api/a.ts";',
    'export type * from "../api/a.ts";',
    'const load = () => <p>{import("../api/a.ts")}</p>;',
    'type C = import("../api/a.ts").C;',
    "const computed = import(name);",
    "const pattern = /import/;",
    '// import "../api/a.ts";',
    "const text = 'import \"../api/a.ts\"';",
  ];
  const faults = checkImports("src/core/a.tsx", lines.join("\n"));
  expect(faults.map((fault) => Number(/:(\d+)/.exec(fault)[1]))).toEqual([1, 2, 3, 4, 5, 6, 7]);
});
