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
type ScopeArguments = { requires?: ScopeType; client?: boolean; console?: boolean; orConsole?: boolean };
type Resolver = GraphQLFieldResolver<unknown, { readonly token: Token | undefined }>;

/**
 * Every other type is reached through a field of one of these, so each of their fields needs an access rule.
 * Their parent objects hold no data for a default resolver to read, so each field needs a resolver too.
 */
const GATEWAY_TYPES = new Set(["Query", "Mutation", "Subscription", "User", "Account"]);

/** Enforces `@scope`, `@confirmed` and `@constraint`. Fields with no rule and no argument are left as they are. */
export function guardSchema(schema: GraphQLSchema): GraphQLSchema {
  const unresolved: string[] = [];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;

    for (const field of Object.values<Field>(type.getFields())) {
      const rule = accessRuleOf(schema, field);
      if (GATEWAY_TYPES.has(type.name)) {
        if (!rule) throw new Error(`${type.name}.${field.name} needs a @scope rule`);
        if (!hasResolver(type.name, field)) unresolved.push(`${type.name}.${field.name}`);
      }
      if (!rule && field.args.length === 0) continue;

      if (field.subscribe) field.subscribe = guarded(schema, field, rule, field.subscribe);
      else field.resolve = guarded(schema, field, rule, field.resolve ?? defaultFieldResolver);
    }
  }
  if (unresolved.length > 0) throw new Error(`These fields need a resolver: ${unresolved.join(", ")}`);
  return schema;
}

function hasResolver(typeName: string, field: Field): boolean {
  // The parent of a User is a `Viewer`, whose only property is the id.
  if (typeName === "User" && field.name === "id") return true;
  return field.resolve !== undefined && (typeName !== "Subscription" || field.subscribe !== undefined);
}

function accessRuleOf(schema: GraphQLSchema, field: Field): AccessRule | undefined {
  const scope = directiveOn<ScopeArguments>(schema, field, "scope");
  const confirmed = directiveOn(schema, field, "confirmed") !== undefined;
  if (!scope && confirmed) throw new Error(`${field.name} has @confirmed without @scope`);
  return (
    scope && {
      scope: scope.requires && toScope(scope.requires),
      confirmed,
      isForClients: scope.client,
      isForConsole: scope.console,
      orConsole: scope.orConsole,
    }
  );
}

function guarded(schema: GraphQLSchema, field: Field, rule: AccessRule | undefined, resolve: Resolver): Resolver {
  return (parent, args, ctx, info) => {
    if (rule) authorize(ctx.token, rule);
    return resolve(parent, field.args.length > 0 ? checkInputs(schema, field.args, args) : args, ctx, info);
  };
}
