export type ProblemStatus = 400 | 401 | 403 | 404 | 405 | 409 | 413 | 415 | 429 | 500 | 503;

export interface ProblemDetails {
  /** The offending input, as a path such as `transfers[2].iban`. It also opens the message. */
  readonly field?: string;
  readonly retryAfterSeconds?: number;
}

/** A refusal that the caller may read. Any other error is logged and hidden. */
export class Problem extends Error {
  readonly status: ProblemStatus;
  /** Stable, and the end of the problem's type URI: `transfer/insufficient-funds`. */
  readonly code: `${string}/${string}`;
  readonly details: ProblemDetails;

  constructor(status: ProblemStatus, code: `${string}/${string}`, message: string, details: ProblemDetails = {}) {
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
  return new Problem(400, "input/invalid", rule, { field });
}

/** Also the answer for another customer's object, so that an id reveals nothing. */
export function notFound(thing: string, field: string): Problem {
  return new Problem(404, `${thing.toLowerCase().replaceAll(" ", "-")}/not-found`, `there is no such ${thing}.`, {
    field,
  });
}

export function unauthorized(): Problem {
  return new Problem(401, "auth/unauthorized", "Unauthorized");
}
