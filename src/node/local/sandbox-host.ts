// The process that `startSandbox()` forks. It serves one sandbox, and ends when told to or when its parent does.
import { LocalError } from "./local-error.ts";
import type { SandboxFacts, SandboxOptions } from "./sandbox-types.ts";
import { type ServedSandbox, serveSandbox } from "./serve-sandbox.ts";
import { onStopSignal } from "./stop-signals.ts";

export type Command = { name: "start"; options: Omit<SandboxOptions, "onLog"> } | { name: "runCron" | "stop" };

export type Report =
  | { kind: "log"; line: string }
  | { kind: "done"; id: number; facts: SandboxFacts | undefined }
  | { kind: "failed"; id: number; message: string; isLocalError: boolean };

let serving: Promise<ServedSandbox> | undefined;
let keepsItsData = false;

function report(message: Report): void {
  // The callback stops `send` from raising an error when the parent has exited.
  process.send?.(message, () => {});
}

async function obey(command: Command): Promise<SandboxFacts | undefined> {
  if (command.name === "stop") return stop();
  if (command.name === "start") {
    keepsItsData = command.options.dataFolder !== undefined;
    serving = serveSandbox({ ...command.options, onLog: (line) => report({ kind: "log", line }) });
    const { facts } = await serving;
    onStopSignal(stop);
    return facts;
  }
  await (await serving)?.runCron();
}

async function stop(): Promise<never> {
  // A start that failed has cleaned up after itself.
  const sandbox = await serving?.catch(() => undefined);
  await sandbox?.stop();
  process.exit(0);
}

process.on("message", ({ id, command }: { id: number; command: Command }) =>
  obey(command).then(
    (facts) => report({ kind: "done", id, facts }),
    (error: Error) => {
      report({ kind: "failed", id, message: error.message, isLocalError: error instanceof LocalError });
      if (command.name === "stop") process.disconnect?.();
    },
  ),
);

// A kept folder is released at once, because a new start may need it. A temporary folder must be removed first.
process.on("disconnect", () => (keepsItsData ? process.exit(1) : stop().catch(() => process.exit(1))));
onStopSignal(stop);
