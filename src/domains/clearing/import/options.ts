import { invalid } from "../../../platform/problem.ts";

export interface ImportOptions {
  /** A dry run gives the reply, and changes nothing. */
  readonly dryRun: boolean;
  /** This books a statement even if it contradicts its balances. */
  readonly override: boolean;
}

/** Reads the options from a query string. Other parameters are ignored, unless they look like a misspelt dry run. */
export function readImportOptions(parameters: URLSearchParams): ImportOptions {
  const misspelt = [...parameters.keys()].find((name) => /^dry/i.test(name) && name !== "dryRun");
  if (misspelt) throw invalid(misspelt.slice(0, 40), "is no parameter. Write dryRun=true.");

  const flag = (name: keyof ImportOptions): boolean => {
    const value = parameters.get(name) ?? "false";
    if (!/^(true|false|1|0|)$/.test(value)) throw invalid(name, "must be true or false.");
    return value !== "false" && value !== "0";
  };
  return { dryRun: flag("dryRun"), override: flag("override") };
}
