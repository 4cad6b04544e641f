import { find } from "../dom.ts";

export const root = find("#console");

/** The server writes these into the page. */
export const isSandbox = root.dataset.sandbox === "true";
export const userScopes = root.dataset.scopes?.split(" ") ?? [];
