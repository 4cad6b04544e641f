import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { OFFLINE_WRANGLER } from "../../../src/node/tooling/build-worker.ts";
import { median } from "../rig/measure.ts";
import { figure, printTable, spread, type Target } from "../rig/report.ts";
import type { Rig } from "../rig/rig.ts";

const RUNS = 3;
const TARGET_MS = 150;

export async function measureStartup({ folder }: Rig): Promise<Target[]> {
  const bundle = join(folder, "worker.bundle");
  await wrangler("deploy", "--dry-run", "--outfile", bundle);

  const runs: number[] = [];
  let size = "";
  while (runs.length < RUNS) {
    const summary = await wrangler("check", "startup", "--worker", bundle, "--outfile", `${bundle}.cpuprofile`);
    const activeMs = /Active: ([\d.]+) ms/.exec(summary)?.[1];
    if (!activeMs) throw new Error(`Wrangler reported no active time:\n${summary}`);
    runs.push(Number(activeMs));
    size = /Bundle: (.*)/.exec(summary)?.[1] ?? "";
  }

  printTable("Start-up", ["CPU, ms", "Bundle"], [[spread(runs), size]], "The active time of `wrangler check startup`.");
  return [
    {
      workload: "Worker start-up",
      target: `Under ${TARGET_MS} ms of CPU`,
      measured: `${figure(median(runs))} ms`,
      verdict: median(runs) < TARGET_MS ? "met" : "missed",
    },
  ];
}

async function wrangler(...args: string[]): Promise<string> {
  const options = { env: { ...process.env, ...OFFLINE_WRANGLER, NO_COLOR: "1" }, timeout: 60_000 };
  const command = ["node_modules/wrangler/bin/wrangler.js", ...args];
  return (await promisify(execFile)(process.execPath, command, options)).stdout;
}
