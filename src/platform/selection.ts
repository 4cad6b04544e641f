import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";

/** Returns the names of the fields that are selected under the current field, or under a path below it. */
export function selectedFields(info: GraphQLResolveInfo, ...path: string[]): ReadonlySet<string> {
  const childrenOf = (fields: readonly FieldNode[]): FieldNode[] =>
    fields.flatMap((field) => fieldsIn(field.selectionSet, info));

  let children = childrenOf(info.fieldNodes);
  for (const step of path) children = childrenOf(children.filter((field) => field.name.value === step));
  return new Set(children.map((field) => field.name.value));
}

function fieldsIn(selectionSet: SelectionSetNode | undefined, info: GraphQLResolveInfo): FieldNode[] {
  return (selectionSet?.selections ?? []).flatMap((selection) => {
    if (selection.kind === Kind.FIELD) return [selection];
    const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : info.fragments[selection.name.value];
    return fieldsIn(fragment?.selectionSet, info);
  });
}
