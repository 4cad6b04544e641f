import type { ExecutionResult } from "graphql";
import { limits } from "../../platform/limits.ts";
import { toGraphqlError } from "../graphql-errors.ts";
import { overLimit } from "./request-shape.ts";

// The most bytes that one UTF-16 unit takes in UTF-8.
const MAX_BYTES_PER_UNIT = 3;

/** The result, or a refusal in its place. Yoga takes the JSON from `stringify`, so it is written only once. */
export function limitResponse(result: ExecutionResult): ExecutionResult & { stringify?: () => string } {
  const json = JSON.stringify({ data: result.data });
  if (json.length * MAX_BYTES_PER_UNIT > limits.responseBytes && Buffer.byteLength(json) > limits.responseBytes) {
    return {
      data: null,
      errors: [
        toGraphqlError(overLimit("limit/response-size", "The response", limits.responseBytes / 1024 / 1024, "MB")),
      ],
    };
  }
  return result.errors ? result : { ...result, stringify: () => json };
}
