import { setTimeout as sleep } from "node:timers/promises";
import { LocalError } from "../../local/local-error.ts";

export interface NeonProject {
  readonly apiUrl: string;
  readonly apiKey: string;
  readonly projectId: string;
}

interface Operation {
  readonly id: string;
  readonly action: string;
  readonly status: string;
}

const PATIENCE_MS = 120_000;
const POLL_MS = 500;
// These statuses mean locked, rate limited and unavailable. Neon has done nothing, so the request can be repeated.
const NOT_NOW = [423, 429, 503];

/** Calls a path under the project. A change returns once the operations that it started have finished. */
export async function callNeon<Reply>(
  project: NeonProject,
  method: string,
  path: string,
  body?: object,
): Promise<Reply> {
  const deadline = Date.now() + PATIENCE_MS;
  const reply = await request<Reply & { operations?: Operation[] }>(project, method, path, body, deadline);
  for (const operation of reply.operations ?? []) await finish(project, operation, deadline);
  return reply;
}

async function finish(project: NeonProject, { id, action, status }: Operation, deadline: number): Promise<void> {
  if (status === "finished" || status === "skipped") return;
  // Neon may retry a failed operation, so the wait continues until the deadline.
  if (status === "cancelled" || Date.now() > deadline) {
    throw new LocalError(`Neon's operation ${action} did not finish: its status is "${status}".`);
  }
  await sleep(POLL_MS);
  const reply = await request<{ operation: Operation }>(project, "GET", `/operations/${id}`, undefined, deadline);
  return finish(project, reply.operation, deadline);
}

async function request<Reply>(
  project: NeonProject,
  method: string,
  path: string,
  body: object | undefined,
  deadline: number,
): Promise<Reply> {
  for (let pauseMs = POLL_MS; ; pauseMs *= 2) {
    const response = await fetch(`${project.apiUrl}/projects/${encodeURIComponent(project.projectId)}${path}`, {
      method,
      headers: { Authorization: `Bearer ${project.apiKey}`, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    }).catch((error: Error) => {
      throw new LocalError(`Neon did not answer ${method} ${path}: ${((error.cause ?? error) as Error).message}`);
    });
    const text = await response.text();
    if (response.ok) return JSON.parse(text || "{}");
    if (!NOT_NOW.includes(response.status) || Date.now() + pauseMs > deadline) {
      throw new LocalError(`Neon answered ${method} ${path} with ${response.status}: ${text.slice(0, 300)}`);
    }
    await sleep(pauseMs);
  }
}
