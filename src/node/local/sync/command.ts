import { onStopSignal } from "../stop-signals.ts";
import type { SyncFlags } from "./settings.ts";
import { sync } from "./sync.ts";

/** Runs the sync in this process. A stop signal lets it finish the current file, and a second one ends it at once. */
export async function syncCommand(bank: string, flags: SyncFlags): Promise<void> {
  const stopping = new AbortController();
  onStopSignal(() => (stopping.signal.aborted ? process.exit(1) : stopping.abort()));
  process.exitCode = await sync(bank, flags, { environment: process.env, print: console.log, stop: stopping.signal });
}
