import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";

// The script's input closes when this process ends for any reason. Each line is "pid signal", or a pid to forget.
const REAPER = `
  const children = new Map();
  require("node:readline").createInterface({ input: process.stdin })
    .on("line", (line) => {
      const [pid, signal] = line.split(" ");
      signal ? children.set(pid, signal) : children.delete(pid);
    })
    .on("close", () => children.forEach((signal, pid) => { try { process.kill(Number(pid), signal); } catch {} }));
`;

let reaper: Socket | undefined;

/** Ends a child when this process ends, even by kill -9, so that the child frees its port and data folder. */
export function endWithUs(child: ChildProcess, signal: NodeJS.Signals): void {
  reaper ??= startReaper();
  reaper.write(`${child.pid} ${signal}\n`);
  child.once("exit", () => reaper?.write(`${child.pid}\n`));
}

function startReaper(): Socket {
  const child = spawn(process.execPath, ["--input-type=commonjs", "-e", REAPER], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    env: {},
  });
  child.unref();
  // A write fails if the reaper has been killed, and nothing can be done about that.
  return (child.stdin as Socket).on("error", () => {}).unref();
}
