import { mediaType, readJsonObject, readText } from "../../../platform/body.ts";
import { isStorable } from "../../../platform/text.ts";
import { oauthError } from "./oauth-error.ts";

const MAX_VALUE_LENGTH = 4096;

/** Reads an OAuth request's parameters by the rules of RFC 6749, section 3.1. */
export class Parameters {
  readonly #values: URLSearchParams;

  constructor(values: URLSearchParams) {
    this.#values = values;
  }

  static async fromBody(request: Request): Promise<Parameters> {
    if (mediaType(request) !== "application/json") return new Parameters(new URLSearchParams(await readText(request)));

    const values = new URLSearchParams();
    for (const [name, value] of Object.entries(await readJsonObject(request))) {
      if (typeof value === "string" || typeof value === "number") values.set(name, String(value));
      else if (value !== null) throw oauthError("invalid_request", `${name.slice(0, 40)} must be a string.`);
    }
    return new Parameters(values);
  }

  /** An empty value counts as a missing one. */
  optional(name: string): string | undefined {
    const [value, ...repeats] = this.#values.getAll(name);
    if (repeats.length > 0) throw oauthError("invalid_request", `${name} is given more than once.`);
    if (value && (value.length > MAX_VALUE_LENGTH || !isStorable(value))) {
      throw oauthError("invalid_request", `${name} is too long, or is not text.`);
    }
    return value || undefined;
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw oauthError("invalid_request", `${name} is missing.`);
    return value;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }
}
