import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLSchema,
  getNullableType,
  isInputObjectType,
  isListType,
} from "graphql";
import type { InputFormat } from "../generated/public.ts";
import { invalid } from "../platform/problem.ts";
import { countCharacters, isStorable } from "../platform/text.ts";
import { directiveOn } from "./directive-on.ts";
import { textFormats } from "./formats.ts";

interface Constraint {
  readonly min?: number;
  readonly max?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly format?: InputFormat;
}

type Input = GraphQLArgument | GraphQLInputField;
type Values = Record<string, unknown>;

const constraints = new WeakMap<Input, Constraint>();

/** Checks arguments and their nested inputs against `@constraint`, and returns them in the form that is stored. */
export function checkInputs(schema: GraphQLSchema, inputs: readonly Input[], values: Values, prefix = ""): Values {
  const checked: Values = {};
  for (const input of inputs) {
    if (!(input.name in values)) continue;
    if (!constraints.has(input)) constraints.set(input, directiveOn<Constraint>(schema, input, "constraint") ?? {});
    checked[input.name] = check(
      schema,
      input.type,
      constraints.get(input) ?? {},
      values[input.name],
      prefix + input.name,
    );
  }
  return checked;
}

function check(
  schema: GraphQLSchema,
  declared: GraphQLInputType,
  rules: Constraint,
  value: unknown,
  field: string,
): unknown {
  if (value == null) return value;
  if (typeof value === "string") return checkText(rules, value, field);
  if (typeof value === "number") return checkNumber(rules, value, field);

  const type = getNullableType(declared);
  if (isInputObjectType(type))
    return checkInputs(schema, Object.values(type.getFields()), value as Values, `${field}.`);
  if (!isListType(type)) return value;

  const items = value as unknown[];
  checkRange(items.length, rules.minItems, rules.maxItems, field, (bound) => `must have ${bound} items.`);
  return items.map((item, index) => check(schema, type.ofType, rules, item, `${field}[${index}]`));
}

function checkText({ format, minLength, maxLength }: Constraint, given: string, field: string): string {
  if (!isStorable(given)) throw invalid(field, "must not hold a NUL character or half of a surrogate pair.");
  const text = format && format !== "WHOLE" ? textFormats[format](given, field) : given;
  if (minLength !== undefined || maxLength !== undefined) {
    checkRange(countCharacters(text), minLength, maxLength, field, (bound) => `must have ${bound} characters.`);
  }
  return text;
}

function checkNumber({ format, min, max }: Constraint, number: number, field: string): number {
  if (format === "WHOLE" && !Number.isInteger(number)) throw invalid(field, "must be a whole number.");
  checkRange(number, min, max, field, (bound) => `must be ${bound}.`);
  return number;
}

function checkRange(
  value: number,
  min: number | undefined,
  max: number | undefined,
  field: string,
  rule: (bound: string) => string,
): void {
  if (min !== undefined && value < min) throw invalid(field, rule(`at least ${min}`));
  if (max !== undefined && value > max) throw invalid(field, rule(`at most ${max}`));
}
