/** Replaces other listeners: Miniflare's would exit at once, before Postgres has stopped. */
export function onStopSignal(stop: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.removeAllListeners(signal).on(signal, stop);
}

const firstParent = process.ppid;

/** A signal to npm can end at the shell that it runs us in, and a kill -9 of npm reaches nobody. So this watches for either to go. */
export function onNpmGone(stop: () => void): void {
  const isNpmsOwnCommand = /kontor(\.ts)?["']?( start\b[^&]*)?$/.test(process.env.npm_lifecycle_script ?? "");
  if (!isNpmsOwnCommand) return;
  const watch = setInterval(() => {
    if (process.ppid === firstParent) return;
    clearInterval(watch);
    stop();
  }, 200).unref();
}
