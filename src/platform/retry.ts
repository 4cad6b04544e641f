import { Problem } from "./problem.ts";

/**
 * Runs `step` again when it throws the given problem, up to `attempts` times in all.
 * Use it for a write that reads, decides and commits, and whose commit can conflict with another request's.
 */
export async function retryOn<Result>(
  code: Problem["code"],
  attempts: number,
  step: () => Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (attempts > 1 && error instanceof Problem && error.code === code) return retryOn(code, attempts - 1, step);
    throw error;
  }
}
