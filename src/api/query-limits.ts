import { useDepthLimit } from "@envelop/depth-limit";
import { KnownFragmentNamesRule, NoFragmentCyclesRule, validate } from "graphql";
import type { Plugin } from "graphql-yoga";
import { limits } from "../platform/limits.ts";

export function useQueryLimits(): Plugin {
  return {
    onPluginInit({ addPlugin }) {
      addPlugin(useDepthLimit({ maxDepth: limits.queryDepth }) as Plugin);
    },
    onValidate({ validateFn, setValidationFn }) {
      setValidationFn((schema, document, ...rest) => {
        // The depth limit throws on an unknown or cyclic fragment, so these two go first.
        const errors = validate(schema, document, [KnownFragmentNamesRule, NoFragmentCyclesRule]);
        return errors.length > 0 ? errors : validateFn(schema, document, ...rest);
      });
    },
  };
}
