import { Problem } from "../../../platform/problem.ts";

export function unreadable(cause: string): Problem {
  return new Problem("statement/unreadable", `The file ${cause}. Nothing was booked.`);
}

/** Refuses a file because of one entry. `place` is a path such as `Stmt[1]/Ntry[3]`. */
export function badEntry(place: string, cause: string): Problem {
  return new Problem("statement/invalid-entry", `${cause}. Nothing was booked.`, { field: place });
}

export function tooLarge(what: string): Problem {
  const message = `The file has more than ${what}. Nothing was booked: ask the bank for shorter statements.`;
  return new Problem("limit/statement-size", message);
}
