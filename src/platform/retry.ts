import { Problem } from "./problem.ts";

/** For a write that plans on what it has read: reads and decides again when its commit has lost a race. */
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
