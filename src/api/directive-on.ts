import { type DirectiveNode, type GraphQLSchema, getDirectiveValues } from "graphql";

interface SchemaElement {
  readonly astNode?: { readonly directives?: readonly DirectiveNode[] } | null;
}

/** The arguments of a directive in the SDL, or `undefined` if the element does not carry it. */
export function directiveOn<Arguments>(
  schema: GraphQLSchema,
  element: SchemaElement,
  name: string,
): Arguments | undefined {
  const directive = schema.getDirective(name);
  if (!directive) throw new Error(`The schema does not declare @${name}`);
  return element.astNode ? (getDirectiveValues(directive, element.astNode) as Arguments | undefined) : undefined;
}
