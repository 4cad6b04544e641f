import { catalogue, type ProblemCode, type ProblemStatus } from "./problem-catalogue.ts";

export interface ProblemDetails {
  /** The offending input, as a path such as `transfers[2].iban`. It also opens the message. */
  readonly field?: string;
  readonly retryAfterSeconds?: number;
}

/** A refusal that the caller may read. Any other error is logged and hidden. */
export class Problem extends Error {
  readonly status: ProblemStatus;
  /** Stable, and the end of the problem's type URI: `transfer/insufficient-funds`. */
  readonly code: ProblemCode;
  readonly details: ProblemDetails;

  /** Pass `status` only for a code that was released with two of them. */
  constructor(
    code: ProblemCode,
    message: string,
    details: ProblemDetails = {},
    status: ProblemStatus = catalogue[code].status,
  ) {
    super(details.field === undefined ? message : `${details.field}: ${message}`);
    this.status = status;
    this.code = code;
    this.details = details;
  }

  typeUri(origin: string): string {
    return `${origin}/problems/${this.code}`;
  }

  /** The HTTP headers that go with this refusal. */
  headers(): Record<string, string> {
    if (this.status === 401) return { "WWW-Authenticate": "Bearer" };
    const { retryAfterSeconds } = this.details;
    return retryAfterSeconds === undefined ? {} : { "Retry-After": String(retryAfterSeconds) };
  }
}

export function invalid(field: string, rule: string): Problem {
  return new Problem("input/invalid", rule, { field });
}

type WithSpaces<Name> = Name extends `${infer Word}-${infer Rest}` ? `${Word} ${WithSpaces<Rest>}` : Name;
type ThingIn<Code> = Code extends `${infer Name}/not-found` ? WithSpaces<Name> : never;

/** Another customer's object gets this answer too, so that an id reveals nothing. */
export function notFound(thing: ThingIn<ProblemCode>, field: string): Problem {
  const code = `${thing.replaceAll(" ", "-")}/not-found` as ProblemCode;
  return new Problem(code, `there is no such ${thing}.`, { field });
}

export function unauthorized(): Problem {
  return new Problem("auth/unauthorized", "Unauthorized");
}
