import { type DocumentNode, type FragmentDefinitionNode, Kind, type SelectionSetNode } from "graphql";
import { limits } from "../../platform/limits.ts";
import { Problem } from "../../platform/problem.ts";
import { overLimit } from "./request-shape.ts";

// Validation compares each pair of fields that share a name, including their arguments. This limit keeps that work
// within a few tens of milliseconds.
const MAX_COMPARED_CHARACTERS = 500_000;
const CHARACTERS_PER_FIELD = 20;

export function checkDefinitions({ definitions }: DocumentNode): void {
  if (definitions.length > limits.queryDefinitions)
    throw overLimit("limit/query-size", "The query", limits.queryDefinitions, "operations and fragments");
}

/**
 * Checks the size of a query with its fragments expanded.
 * It stops at the first limit that is passed, so fragments that expand exponentially cost little.
 */
export function checkDocumentSize({ definitions }: DocumentNode): void {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const definition of definitions)
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, definition);

  const byName = new Map<string, { count: number; characters: number }>();
  let selections = 0;
  let aliases = 0;

  function visit(selectionSet: SelectionSetNode | undefined): void {
    for (const selection of selectionSet?.selections ?? []) {
      selections += 1;
      if (selections > limits.querySelections) {
        throw overLimit(
          "limit/query-size",
          "With its fragments written out, the query",
          limits.querySelections,
          "fields",
        );
      }
      if (selection.kind === Kind.FIELD) {
        if (selection.alias) aliases += 1;
        if (aliases > limits.queryAliases)
          throw overLimit("limit/query-aliases", "The query", limits.queryAliases, "aliases");

        const name = (selection.alias ?? selection.name).value;
        const { count, characters } = byName.get(name) ?? { count: 0, characters: 0 };
        const argumentCharacters =
          (selection.arguments?.at(-1)?.loc?.end ?? 0) - (selection.arguments?.[0]?.loc?.start ?? 0);
        byName.set(name, { count: count + 1, characters: characters + CHARACTERS_PER_FIELD + argumentCharacters });
      }
      visit(
        selection.kind === Kind.FRAGMENT_SPREAD
          ? fragments.get(selection.name.value)?.selectionSet
          : selection.selectionSet,
      );
    }
  }
  for (const definition of definitions)
    if (definition.kind === Kind.OPERATION_DEFINITION) visit(definition.selectionSet);

  const compared = [...byName.values()].reduce((sum, { count, characters }) => sum + (count - 1) * characters, 0);
  if (compared > MAX_COMPARED_CHARACTERS)
    throw new Problem("limit/query-size", "The query is over the limit on repeating the same field.");
}
