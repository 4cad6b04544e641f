import { execFileSync } from "node:child_process";

function processTable() {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  return lines.map((line) => {
    const [pid, parent, state] = line.trim().split(/\s+/);
    return { pid: Number(pid), parent: Number(parent), isZombie: state.startsWith("Z") };
  });
}

export function descendantsOf(pid, table = processTable()) {
  return table
    .filter((entry) => entry.parent === pid)
    .flatMap((child) => [child.pid, ...descendantsOf(child.pid, table)]);
}

export function isRunning(pid) {
  return processTable().some((entry) => entry.pid === pid && !entry.isZombie);
}

/** kill -9 for a process that a test started, and for all that it started in turn. */
export function killTree(pid) {
  for (const member of [pid, ...descendantsOf(pid)]) {
    try {
      process.kill(member, "SIGKILL");
    } catch {
      // It ended with its parent.
    }
  }
}
