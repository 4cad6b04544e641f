import { useDepthLimit } from "@envelop/depth-limit";
import {
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  getVariableValues,
  KnownFragmentNamesRule,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  UniqueFragmentNamesRule,
  validate,
} from "graphql";
import type { Plugin } from "graphql-yoga";
import { limits } from "../../platform/limits.ts";
import { toGraphqlError } from "../graphql-errors.ts";
import { checkDefinitions, checkDocumentSize } from "./document-size.ts";
import { checkCost, type Operation } from "./query-cost.ts";
import { checkQueryText, checkVariables } from "./request-shape.ts";

// These rules run first. The depth limit throws on an unknown or cyclic fragment, and the size check assumes that each
// fragment is used and has a unique name.
const FRAGMENT_RULES = [UniqueFragmentNamesRule, KnownFragmentNamesRule, NoFragmentCyclesRule, NoUnusedFragmentsRule];
const LARGE_VARIABLES_CHARACTERS = 10_000;

/**
 * Applies the limits on a GraphQL request, in an order in which each check makes the next one safe to run.
 * The checks on the query's text are cached with the query, so a repeated query skips them.
 */
export function useLimits(): Plugin {
  return {
    onPluginInit: ({ addPlugin }) => addPlugin(useDepthLimit({ maxDepth: limits.queryDepth }) as Plugin),
    onParams: ({ params }) => checkVariables(params?.variables),

    onParse({ parseFn, setParseFn }) {
      setParseFn((source, options) => {
        checkQueryText(typeof source === "string" ? source : source.body);
        return parseFn(source, options);
      });
    },
    onValidate({ validateFn, setValidationFn }) {
      setValidationFn((schema, document, ...rest) => {
        const errors = sizeErrors(schema, document);
        return errors.length > 0 ? errors : validateFn(schema, document, ...rest);
      });
    },

    onExecute: ({ args, setResultAndStopExecution }) => refuseCostly(args, setResultAndStopExecution),
    onSubscribe: ({ args, setResultAndStopExecution }) => refuseCostly(args, setResultAndStopExecution),
  };
}

function sizeErrors(schema: GraphQLSchema, document: DocumentNode): readonly GraphQLError[] {
  try {
    checkDefinitions(document);
    const errors = validate(schema, document, FRAGMENT_RULES, { maxErrors: 10 });
    if (errors.length === 0) checkDocumentSize(document);
    return errors;
  } catch (error) {
    return [toGraphqlError(error)];
  }
}

function refuseCostly(operation: Operation, refuse: (result: { errors: GraphQLError[] }) => void): void {
  checkCost(operation);

  // Large variables are checked here, with at most one error. The executor would report up to 50 errors, and quote the
  // whole value in each.
  const { schema, document, operationName, variableValues } = operation;
  if (!variableValues || JSON.stringify(variableValues).length < LARGE_VARIABLES_CHARACTERS) return;
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? [];
  const [first] = getVariableValues(schema, definitions, variableValues, { maxErrors: 1 }).errors ?? [];
  if (first) refuse({ errors: [first] });
}
