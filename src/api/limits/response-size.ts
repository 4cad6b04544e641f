import type { ExecutionResult } from "graphql";
import { limits } from "../../platform/limits.ts";
import { toGraphqlError } from "../graphql-errors.ts";
import { overLimit } from "./request-shape.ts";

// One UTF-16 unit takes at most this many bytes in UTF-8.
const MAX_BYTES_PER_UNIT = 3;

/**
 * Returns the result, or an error if it is too large.
 * Yoga reuses the JSON through `stringify`, so the result is serialized only once.
 */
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
