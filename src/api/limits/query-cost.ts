import {
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  getOperationAST,
  isListType,
  Kind,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { limits } from "../../platform/limits.ts";
import { directiveOn } from "../directive-on.ts";
import { overLimit } from "./request-shape.ts";

export interface Operation {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variableValues?: Readonly<Record<string, unknown>> | null;
}

const INTROSPECTION_COST = 10_000;
// Lists without paging, such as splits, receipts and cards, are short. They count as this many items.
const ASSUMED_LIST_ITEMS = 10;
const knownCheap = new WeakSet<object>();

/**
 * Refuses an operation that costs too much. A field costs 1, unless it has a `@cost`.
 * The cost of the fields inside a page is multiplied by the page's size.
 */
export function checkCost(operation: Operation): void {
  const definition = getOperationAST(operation.document, operation.operationName);
  if (!definition || knownCheap.has(definition)) return;

  const costWith = (variables: Operation["variableValues"]): number =>
    costOf(
      { ...operation, variableValues: variables },
      operation.schema.getRootType(definition.operation),
      definition.selectionSet,
    );
  // A page whose size is a variable first counts as full. If that passes, the operation passes with any variables.
  if (costWith({}) <= limits.queryCost) knownCheap.add(definition);
  else if (costWith(operation.variableValues) > limits.queryCost)
    throw overLimit("limit/query-cost", "The query's cost", limits.queryCost, "(fields times page sizes)");
}

function costOf(
  operation: Operation,
  parent: GraphQLNamedType | null | undefined,
  selectionSet: SelectionSetNode | undefined,
): number {
  let cost = 0;
  for (const selection of selectionSet?.selections ?? []) {
    if (selection.kind === Kind.FIELD) {
      cost += costOfField(operation, parent, selection);
      continue;
    }
    const fragment =
      selection.kind === Kind.INLINE_FRAGMENT
        ? selection
        : operation.document.definitions
            .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
            .find((node) => node.name.value === selection.name.value);
    const type = fragment?.typeCondition ? operation.schema.getType(fragment.typeCondition.name.value) : parent;
    cost += costOf(operation, type, fragment?.selectionSet);
  }
  return cost;
}

function costOfField(operation: Operation, parent: GraphQLNamedType | null | undefined, node: FieldNode): number {
  if (node.name.value === "__schema") return INTROSPECTION_COST;
  const field =
    parent && "getFields" in parent
      ? (parent.getFields()[node.name.value] as GraphQLField<unknown, unknown> | undefined)
      : undefined;
  if (!field) return 1;

  const weight = directiveOn<{ weight: number }>(operation.schema, field, "cost")?.weight ?? 1;
  return weight + itemsOf(operation, field, node) * costOf(operation, getNamedType(field.type), node.selectionSet);
}

function itemsOf({ variableValues }: Operation, field: GraphQLField<unknown, unknown>, node: FieldNode): number {
  if (!field.args.some((argument) => argument.name === "first")) {
    return isListType(getNullableType(field.type)) && field.name !== "edges" ? ASSUMED_LIST_ITEMS : 1;
  }
  const sizes = (node.arguments ?? [])
    .filter(({ name }) => name.value === "first" || name.value === "last")
    .map(({ value }) => valueFromASTUntyped(value, variableValues))
    .map((size) => (typeof size === "number" && size >= 0 ? size : limits.pageItems));
  return Math.min(limits.pageItems, sizes.length > 0 ? Math.max(...sizes) : limits.pageItems);
}
