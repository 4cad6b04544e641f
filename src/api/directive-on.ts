import { type DirectiveNode, type GraphQLSchema, getDirectiveValues } from "graphql";

interface SchemaElement {
  readonly astNode?: { readonly directives?: readonly DirectiveNode[] } | null;
}

/** Returns the arguments of a directive on an SDL element, or `undefined` if the element does not have it. */
export function directiveOn<Arguments>(
  schema: GraphQLSchema,
  element: SchemaElement,
  name: string,
): Arguments | undefined {
  const directive = schema.getDirective(name);
  if (!directive) throw new Error(`The schema does not declare @${name}`);
  return element.astNode ? (getDirectiveValues(directive, element.astNode) as Arguments | undefined) : undefined;
}
