/** Replaces other listeners: Miniflare's would exit at once, before Postgres has stopped. */
export function onStopSignal(stop: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.removeAllListeners(signal).on(signal, stop);
}
