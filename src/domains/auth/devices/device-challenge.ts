import { randomBytes } from "node:crypto";
import { and, eq, gt, sql } from "drizzle-orm";
import { badSignature, isSignatureOf } from "../../../core/confirmations/signature.ts";
import { asUuid } from "../../../platform/columns.ts";
import { notFound, Problem } from "../../../platform/problem.ts";
import { fromNow, mustMatch, orm } from "../../../platform/query.ts";
import type { UserContext } from "../access.ts";
import { selectClient } from "../clients/find-clients.ts";
import { type ConfirmedTokens, issueConfirmedTokens } from "../confirmed-tokens.ts";
import { requireDeviceToBind, selectDevice } from "./find-device.ts";
import { deviceChallenges } from "./tables.ts";

const TTL_SECONDS = 5 * 60;

export async function createDeviceChallenge(
  ctx: UserContext,
  deviceId: string,
): Promise<{ id: string; stringToSign: string }> {
  const [[client], [device]] = await ctx.db.readAll([selectClient(ctx.token.clientId), selectDevice(ctx, deviceId)]);
  requireDeviceToBind(ctx, client, device);
  if (!device.verifiedAt) {
    throw new Problem(
      "device/not-verified",
      "The device has not signed its SMS code. Send that to its /verify route first.",
    );
  }

  const challenge = { id: crypto.randomUUID(), stringToSign: randomBytes(32).toString("hex") };
  await ctx.db.commit(
    [orm.insert(deviceChallenges).values({ ...challenge, deviceId: device.id, expiresAt: fromNow(TTL_SECONDS) })],
    {
      device_challenges_device_id_devices_id_fk: () => notFound("device", "id"),
    },
  );
  return challenge;
}

export async function verifyDeviceChallenge(
  ctx: UserContext,
  deviceId: string,
  challengeId: string,
  signature: string,
): Promise<ConfirmedTokens> {
  const isOpen = and(
    eq(deviceChallenges.id, asUuid(challengeId)),
    eq(deviceChallenges.deviceId, asUuid(deviceId)),
    gt(deviceChallenges.expiresAt, sql`now()`),
  );
  const [[client], [device], [challenge]] = await ctx.db.readAll([
    selectClient(ctx.token.clientId),
    selectDevice(ctx, deviceId),
    orm.select().from(deviceChallenges).where(isOpen),
  ]);
  requireDeviceToBind(ctx, client, device);
  if (!challenge) throw noOpenChallenge();
  if (!(await isSignatureOf(challenge.stringToSign, signature, device.publicKey)))
    throw badSignature(signature, "stringToSign");

  const consumeFactor = mustMatch(orm.delete(deviceChallenges).where(isOpen).returning(), noOpenChallenge);
  return issueConfirmedTokens(ctx, { kid: device.id, deviceId: device.id }, consumeFactor);
}

function noOpenChallenge(): Problem {
  return new Problem("challenge/not-found", "is unknown, expired or used. Ask for a new challenge.", {
    field: "challengeId",
  });
}
