import { Lexer, Source, TokenKind } from "graphql";
import { limits } from "../../platform/limits.ts";
import { Problem } from "../../platform/problem.ts";

const OPENING = new Set<TokenKind>([TokenKind.BRACE_L, TokenKind.BRACKET_L, TokenKind.PAREN_L]);
const CLOSING = new Set<TokenKind>([TokenKind.BRACE_R, TokenKind.BRACKET_R, TokenKind.PAREN_R]);

export function overLimit(code: Problem["code"], what: string, limit: number, unit: string): Problem {
  return new Problem(code, `${what} is over the limit of ${limit} ${unit}.`);
}

/** Checks a query's length and nesting. Call it before parsing, because deep nesting overflows the parser's stack. */
export function checkQueryText(query: string): void {
  if (query.length > limits.queryCharacters)
    throw overLimit("limit/query-length", "The query", limits.queryCharacters, "characters");

  const lexer = new Lexer(new Source(query));
  let depth = 0;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    if (CLOSING.has(kind)) depth -= 1;
    if (OPENING.has(kind)) depth += 1;
    if (depth > limits.nesting)
      throw overLimit("limit/nesting", "The query's depth", limits.nesting, "levels of nesting");
  }
}

export function checkVariables(value: unknown, depth: number = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth > limits.nesting)
    throw overLimit("limit/nesting", "The variables' depth", limits.nesting, "levels of nesting");
  for (const inner of Object.values(value)) checkVariables(inner, depth + 1);
}
