// Runs on `npm ci`, so that the first `npm start` finds its bundle ready.
import { buildWorker } from "./build-worker.ts";

await buildWorker();
