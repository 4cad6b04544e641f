// The `kontor` command in a checkout: the same CLI, on a Worker built from the sources as they are now.
import { buildWorker } from "./build-worker.ts";

await buildWorker();
await import("../local/cli.ts");
