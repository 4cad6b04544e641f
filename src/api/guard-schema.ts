import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isObjectType,
} from "graphql";
import { type AccessRule, authorize } from "../domains/auth/access.ts";
import { toScope } from "../domains/auth/scopes.ts";
import type { Token } from "../domains/auth/tokens.ts";
import type { ScopeType } from "../generated/public.ts";
import { checkInputs } from "./constraints.ts";
import { directiveOn } from "./directive-on.ts";

type Field = GraphQLField<unknown, { readonly token: Token | undefined }>;
type Resolver = GraphQLFieldResolver<unknown, { readonly token: Token | undefined }>;

/** Any other type can be reached only through a field of one of these. */
const GATEWAY_TYPES = new Set(["Query", "Mutation", "Subscription", "User", "Account"]);

/** Puts `@scope`, `@confirmed` and `@constraint` to work. Fields with no rule and no argument are left as they are. */
export function guardSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;

    for (const field of Object.values<Field>(type.getFields())) {
      const rule = accessRuleOf(schema, field);
      if (!rule && GATEWAY_TYPES.has(type.name)) throw new Error(`${type.name}.${field.name} needs a @scope rule`);
      if (!rule && field.args.length === 0) continue;

      if (field.subscribe) field.subscribe = guarded(schema, field, rule, field.subscribe);
      else field.resolve = guarded(schema, field, rule, field.resolve ?? defaultFieldResolver);
    }
  }
  return schema;
}

function accessRuleOf(schema: GraphQLSchema, field: Field): AccessRule | undefined {
  const scope = directiveOn<{ requires?: ScopeType }>(schema, field, "scope");
  const confirmed = directiveOn(schema, field, "confirmed") !== undefined;
  if (!scope && confirmed) throw new Error(`${field.name} has @confirmed without @scope`);
  return scope && { scope: scope.requires && toScope(scope.requires), confirmed };
}

function guarded(schema: GraphQLSchema, field: Field, rule: AccessRule | undefined, resolve: Resolver): Resolver {
  return (parent, args, ctx, info) => {
    if (rule) authorize(ctx.token, rule);
    return resolve(parent, field.args.length > 0 ? checkInputs(schema, field.args, args) : args, ctx, info);
  };
}
