import { fileURLToPath } from "node:url";

/** Holds from src/local in a checkout, and from dist/local in the installed package. */
export function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
