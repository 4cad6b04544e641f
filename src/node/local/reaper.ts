import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";

// Its input ends when we do, however we do. Each line is "pid signal", or a pid alone to forget it.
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

/** Sees that a child does not outlive this process, even after a kill -9, and keep its port or data folder. */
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
  // If someone has killed the reaper there is nobody left to tell.
  return (child.stdin as Socket).on("error", () => {}).unref();
}
