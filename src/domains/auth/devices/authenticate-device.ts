import type { Context } from "../../../platform/context.ts";
import { Problem } from "../../../platform/problem.ts";
import { authenticateUser, type UserContext } from "../access.ts";
import { boundDeviceOf } from "../tokens.ts";

/** Requires a token that this device confirmed by device binding. It guards what only the device itself may do. */
export async function authenticateDevice(ctx: Context, deviceId: string): Promise<UserContext> {
  const user = await authenticateUser(ctx);
  if (boundDeviceOf(user.token) === deviceId) return user;
  throw new Problem("auth/device-required", "This needs a token that this device confirmed by device binding.");
}
