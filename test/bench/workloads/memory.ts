import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { startInspected } from "../rig/inspector.ts";
import { figure, printTable, type Target } from "../rig/report.ts";
import type { Rig } from "../rig/rig.ts";
import { AT_THE_LIMITS, type LimitCase } from "./at-the-limits.ts";

const MEGABYTE = 1024 * 1024;
const LIMIT_MB = 128;
const HEAP_CAP_MB = 80;
const SAMPLE_EVERY_MS = 2;
const NOTE = `Local workerd has no memory limit and no meter, so there are two estimates, each on a fresh Worker whose V8 heap is capped at ${HEAP_CAP_MB} MB.
The low one is the isolate's heap and buffers, sampled between tasks: it misses native memory, and peaks inside a task.
The high one, on Linux only, is the idle isolate plus the most that the whole process grew, local R2 included.
The target is met if the high one is under ${LIMIT_MB} MB, and missed if the low one is not.`;

export async function measureMemory(rig: Rig): Promise<Target[]> {
  // Near its limit, a deployed isolate collects its garbage. Without a cap, a local one has no reason to.
  using restore = new DisposableStack();
  process.env.MINIFLARE_WORKERD_V8_FLAGS = `--max-old-space-size=${HEAP_CAP_MB} --max-semi-space-size=4`;
  restore.defer(() => delete process.env.MINIFLARE_WORKERD_V8_FLAGS);
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const [name, prepare] of Object.entries(AT_THE_LIMITS)) {
    const about = { workload: `Memory: ${name}`, target: `Under ${LIMIT_MB} MB` };
    try {
      const { size, idle, low, high } = await measure(rig, prepare);
      const highText = high === undefined ? "?" : figure(high);
      rows.push([name, size, figure(idle), figure(low), highText]);
      const verdict = low >= LIMIT_MB ? "missed" : high < LIMIT_MB ? "met" : "unclear";
      targets.push({ ...about, measured: `${figure(low)} to ${highText} MB`, verdict });
    } catch (error) {
      console.error(error);
      targets.push({ ...about, measured: (error as Error).message.slice(0, 60), verdict: "failed" });
    }
  }
  printTable("Peak memory", ["At the limit of", "Sent or received", "Idle, MB", "Low, MB", "High, MB"], rows, NOTE);
  return targets;
}

async function measure(rig: Rig, prepare: LimitCase) {
  await using stack = new AsyncDisposableStack();
  const act = await prepare(rig.bank);
  const [{ bank, inspect }, pid] = await withWorkerdPid(() => startInspected(stack, rig));
  const isolateMb = async (): Promise<number> => {
    const { usedSize, embedderHeapUsedSize = 0, backingStorageSize = 0 } = await inspect("Runtime.getHeapUsage");
    return (usedSize + embedderHeapUsedSize + backingStorageSize) / MEGABYTE;
  };

  const idle = await isolateMb();
  const growthMb = watchProcess(pid);
  let low = idle;
  let isDone = false;
  const sample = async () => {
    while (!isDone) {
      await sleep(SAMPLE_EVERY_MS);
      low = Math.max(low, await isolateMb());
    }
  };
  const acting = act(bank).finally(() => {
    isDone = true;
  });
  const [size] = await Promise.all([acting, sample()]);
  return { size, idle, low, high: growthMb && Math.max(low, idle + growthMb()) };
}

/** Miniflare does not hand out the process that it starts. */
async function withWorkerdPid<Result>(start: () => Promise<Result>): Promise<[Result, number]> {
  const children: ChildProcess[] = [];
  const note = (message) => children.push(message.process);
  subscribe("child_process", note);
  const result = await start().finally(() => unsubscribe("child_process", note));
  return [result, children.findLast(({ spawnfile }) => spawnfile.includes("workerd")).pid];
}

/** Returns how to ask for the most that the process has grown since. */
function watchProcess(pid: number): (() => number) | undefined {
  if (process.platform !== "linux") return undefined;
  const megabytes = (field: string) =>
    Number(new RegExp(`${field}:\\s+(\\d+) kB`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  // proc(5): this resets the high-water mark.
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const before = megabytes("VmRSS");
  return () => megabytes("VmHWM") - before;
}
