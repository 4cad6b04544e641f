/** Replaces the other signal handlers, because Miniflare's would exit before Postgres has stopped. */
export function onStopSignal(stop: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.removeAllListeners(signal).on(signal, stop);
}

const firstParent = process.ppid;

/** Watches for npm or its shell to exit. The shell may not pass a signal on, and a kill -9 of npm sends none. */
export function onNpmGone(stop: () => void): void {
  const isNpmsOwnCommand = /kontor(\.ts)?["']?( start\b[^&]*)?$/.test(process.env.npm_lifecycle_script ?? "");
  if (!isNpmsOwnCommand) return;
  const watch = setInterval(() => {
    if (process.ppid === firstParent) return;
    clearInterval(watch);
    stop();
  }, 200).unref();
}
