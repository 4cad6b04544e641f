/** One statement of a .sql file. */
export interface SqlStatement {
  /** The statement as it was written, with the comments above it. */
  readonly text: string;
  /** Its tokens, separated by single spaces. Comments, layout and the case of unquoted words make no difference. */
  readonly normalized: string;
}

const TOKEN = new RegExp(
  [
    /--.*|\/\*[\s\S]*?\*\//, // comment
    /\$(?<tag>[a-z_]\w*|)\$(?<quoted>[\s\S]*?)\$\k<tag>\$/, // dollar-quoted text
    /e'(?:[^'\\]|\\[\s\S]|'')*'|'(?:[^']|'')*'/, // string
    /"(?:[^"]|"")*"|\w[\w$]*/, // name, keyword or number
    /(?:(?!--|\/\*)[-+*/<>=~!@#%^&|?:])+|\S/, // operator or punctuation
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gi",
);

/** Splits SQL at its semicolons, except those in comments, strings and routine bodies. */
export function splitStatements(sql: string): SqlStatement[] {
  const statements: SqlStatement[] = [];
  let start = 0;
  let words: string[] = [];

  for (const { word, end } of tokensOf(sql)) {
    if (word !== ";") {
      words.push(word);
      continue;
    }
    if (words.length > 0) statements.push({ text: sql.slice(start, end).trim(), normalized: words.join(" ") });
    start = end;
    words = [];
  }
  if (words.length > 0) throw new Error("the last statement must end with a semicolon");
  return statements;
}

function* tokensOf(sql: string): Generator<{ word: string; end: number }> {
  let previous = "";
  for (const { 0: token, index, groups } of sql.matchAll(TOKEN)) {
    if (token.startsWith("/*") && token.includes("/*", 2)) throw new Error("comments must not be nested");
    if (/^(--|\/\*)/.test(token)) continue;

    const word = normalize(token, groups?.quoted, previous);
    if (previous === "begin" && word === "atomic") throw new Error("write a routine's body between $$ and $$");
    yield { word, end: index + token.length };
    previous = word;
  }
}

function normalize(token: string, dollarQuoted: string | undefined, previous: string): string {
  if (dollarQuoted === undefined) return /^\w[\w$]*$/.test(token) ? token.toLowerCase() : token;
  // After `as` or `do`, dollar quotes hold code. Anywhere else they hold a string, in which every character counts.
  if (previous !== "as" && previous !== "do") return token;
  return ["$$", ...[...tokensOf(dollarQuoted)].map(({ word }) => word), "$$"].join(" ");
}
