import { fileURLToPath } from "node:url";

/** The root is three folders up, both from src/node/local in a checkout and from dist/node/local in the package. */
export function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
