import { posix } from "node:path";
import { parseAst } from "vitest/node";
import { brokenRule } from "./import-rules.ts";

/** The part of a syntax tree's node that tells what it imports. */
interface SyntaxNode {
  readonly start: number;
  readonly source?: { readonly value?: unknown } | null;
  readonly type: string;
  readonly importKind?: string;
  readonly exportKind?: string;
}

/** Returns one line for each import of the file that breaks a rule. Type imports and dynamic imports count. */
export function checkImports(from: string, code: string): string[] {
  const tree = parseAst(code, { lang: from.endsWith(".tsx") ? "tsx" : from.endsWith(".d.ts") ? "dts" : "ts" });

  return [...importsIn(tree)].flatMap(({ start, source, type, importKind, exportKind }) => {
    const place = `${from}:${code.slice(0, start).split("\n").length}`;
    const specifier = source?.value;
    if (typeof specifier !== "string") return [`${place}: import() needs a plain string, so that it can be checked`];
    if (!specifier.startsWith(".")) return [];

    const to = posix.join(posix.dirname(from), specifier);
    const rule = brokenRule({ from, to, isTypeOnly: type === "TSImportType" || (importKind ?? exportKind) === "type" });
    return rule ? [`${place} imports ${to}: ${rule}`] : [];
  });
}

/** Finds the nodes with a `source`: imports, re-exports, `import()` calls and `import()` types. */
function* importsIn(node: unknown): Generator<SyntaxNode> {
  if (typeof node !== "object" || node === null || node instanceof RegExp) return;
  if ((node as SyntaxNode).source) yield node as SyntaxNode;
  for (const child of Object.values(node)) yield* importsIn(child);
}
