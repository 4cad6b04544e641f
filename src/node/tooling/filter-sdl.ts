import { readFileSync } from "node:fs";
import {
  type ConstDirectiveNode,
  type FieldDefinitionNode,
  Kind,
  parse,
  type TypeNode,
  valueFromASTUntyped,
} from "graphql";
import { limits } from "../../platform/limits.ts";

const MEANINGS: Readonly<Record<string, string>> = {
  eq: "is this. Null finds the rows without a value",
  ne: "is not this, or has no value. Null finds the rows with a value",
  gt: "is greater than this",
  gte: "is at least this",
  lt: "is less than this",
  lte: "is at most this",
  in: "is one of these. An empty list matches nothing",
  like: "contains this, in any letter case and with or without umlauts and accents",
  likeAny: "contains one of these, as `like` reads them. An empty list is no test",
  exist: "has a value or at least one item, or with false has none",
};

/** The `<Type>Filter` and `<Type>Condition` inputs for every type that has a field marked `@filter`. */
export function filterSdl(sdlFiles: readonly string[]): string {
  const inputsByType = new Map<string, string[]>();
  for (const definition of parse(sdlFiles.map((file) => readFileSync(file, "utf8")).join("\n")).definitions) {
    if (definition.kind !== Kind.OBJECT_TYPE_DEFINITION && definition.kind !== Kind.OBJECT_TYPE_EXTENSION) continue;
    const inputs = (definition.fields ?? []).flatMap(inputsFor);
    const type = definition.name.value;
    if (inputs.length > 0) inputsByType.set(type, [...(inputsByType.get(type) ?? []), ...inputs]);
  }
  return [...inputsByType].map(([type, inputs]) => filterTypes(type, inputs)).join("\n");
}

function filterTypes(type: string, inputs: readonly string[]): string {
  const operator = '  "Whether all of the tests must hold, or one. `AND` by default."\n  operator: BaseOperator';
  return `
"Narrows a list of \`${type}\`."
input ${type}Filter {
${operator}
  "Groups of tests, each of which counts as one test here."
  conditions: [${type}Condition!] @constraint(maxItems: ${limits.filterConditions})
${inputs.join("\n")}
}

"A group of tests in a \`${type}Filter\`."
input ${type}Condition {
${operator}
${inputs.join("\n")}
}`;
}

function inputsFor(field: FieldDefinitionNode): string[] {
  const name = field.name.value;
  return operatorsOf(field.directives?.find((directive) => directive.name.value === "filter")).map(
    (operator) =>
      `  "\`${name}\` ${MEANINGS[operator]}."\n  ${name}_${operator}: ${inputType(namedType(field.type), operator)}`,
  );
}

function operatorsOf(directive: ConstDirectiveNode | undefined): string[] {
  const operators = directive?.arguments?.[0]?.value;
  return operators ? [valueFromASTUntyped(operators) as string | string[]].flat() : [];
}

function inputType(type: string, operator: string): string {
  if (operator === "exist") return "Boolean";
  const isList = operator === "in" || operator === "likeAny";
  const bounds = [
    isList && `maxItems: ${limits.filterListValues}`,
    type === "String" && `maxLength: ${limits.filterTextCharacters}`,
  ].filter(Boolean);
  return `${isList ? `[${type}!]` : type}${bounds.length > 0 ? ` @constraint(${bounds.join(", ")})` : ""}`;
}

function namedType(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : namedType(type.type);
}
