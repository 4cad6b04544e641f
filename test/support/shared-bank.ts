import { inject } from "vitest";
import { Bank } from "./bank.ts";

/** The sandbox that all test files share. Its cron never fires. */
export const bank = new Bank(inject("sandbox"));
