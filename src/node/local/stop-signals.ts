import { readFileSync } from "node:fs";

/** Replaces the other signal handlers, because Miniflare's would exit before Postgres has stopped. */
export function onStopSignal(stop: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.removeAllListeners(signal).on(signal, stop);
}

const firstParents = parents();

/** Names this process's parent, and if that is the shell that npm put in between, the shell's parent too. */
function parents(): string {
  try {
    const shellsParent = /^\d+ \((?:ba|da|a)?sh\) \S (\d+)/.exec(
      readFileSync(`/proc/${process.ppid}/stat`, "utf8"),
    )?.[1];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    // Only Linux has this file. The shell of macOS replaces itself with its command, and so is not in between.
    return String(process.ppid);
  }
}

/** Watches for npm or its shell to exit. The shell may not pass a signal on, and a kill -9 of npm sends none. */
export function onNpmGone(stop: () => void): void {
  const isNpmsOwnCommand = /kontor(\.ts)?["']?( start\b[^&]*)?$/.test(process.env.npm_lifecycle_script ?? "");
  if (!isNpmsOwnCommand) return;
  const watch = setInterval(() => {
    if (parents() === firstParents) return;
    clearInterval(watch);
    stop();
  }, 200).unref();
}
