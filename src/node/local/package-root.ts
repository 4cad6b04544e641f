import { fileURLToPath } from "node:url";

/** Holds from src/node/local in a checkout, and from dist/node/local in the installed package. */
export function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
