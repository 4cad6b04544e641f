import { type DocumentNode, type NamedTypeNode, visit } from "graphql";
import type { Plugin } from "graphql-yoga";

/** Kontist has renamed these types. A query may use the later name, and the schema keeps the released one. */
const ALIASES = new Map([
  ["StandingOrderReoccurrenceType", "StandingOrderReoccurenceType"],
  ["RawTransactionProjection", "Transaction"],
]);

/** Replaces the aliases in a query's variable types and fragments, as it is parsed. */
export function useTypeAliases(): Plugin {
  return {
    onParse({ parseFn, setParseFn }) {
      setParseFn((source, options) => {
        const document: DocumentNode = parseFn(source, options);
        const text = typeof source === "string" ? source : source.body;
        const hasAlias = [...ALIASES.keys()].some((alias) => text.includes(alias));
        return hasAlias ? visit(document, { NamedType: resolveAlias }) : document;
      });
    },
  };
}

function resolveAlias(type: NamedTypeNode): NamedTypeNode | undefined {
  const value = ALIASES.get(type.name.value);
  return value === undefined ? undefined : { ...type, name: { ...type.name, value } };
}
