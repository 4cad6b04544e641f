import { readFileSync } from "node:fs";

/** The fenced blocks of one language in a page of the docs. */
export function codeBlocks(page, language) {
  return [...readFileSync(`docs/${page}`, "utf8").matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map(
    (match) => match[1],
  );
}
