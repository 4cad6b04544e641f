import type { TwilioAccount } from "../../platform/config.ts";
import { log } from "../../platform/log.ts";
import { type OutgoingMessage, outcomeOf, type Sender, secondsLeft } from "./sender.ts";

export const SMS_TIMEOUT_MS = 8_000;
const MAX_VALIDITY_SECONDS = 36_000;

/** Sends an SMS through Twilio. Its API has no idempotency key, so after a lost reply the SMS can arrive twice. */
export const sendSms: Sender = async ({ config: { twilio }, invocation }, message) => {
  // Only a sandbox has no account. The row in its inbox counts as the delivery.
  if (!twilio) return "sent";
  const response = await fetch(`${twilio.apiUrl}/2010-04-01/Accounts/${twilio.accountSid}/Messages.json`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${twilio.accountSid}:${twilio.authToken}`)}` },
    body: toForm(twilio, message),
    redirect: "manual",
    signal: AbortSignal.timeout(SMS_TIMEOUT_MS),
  });

  // Only the number of Twilio's error is logged: its text can quote the phone number.
  const reply = await response.json<{ code?: unknown } | null>().catch(() => null);
  if (!response.ok) {
    log("warn", "sms-not-accepted", {
      requestId: invocation.id,
      messageId: message.id,
      status: response.status,
      twilioError: Number(reply?.code) || undefined,
    });
  }
  return outcomeOf(response);
};

function toForm({ from }: TwilioAccount, message: OutgoingMessage): URLSearchParams {
  return new URLSearchParams({
    To: message.mobileNumber,
    [/^MG[0-9a-f]{32}$/.test(from) ? "MessagingServiceSid" : "From"]: from,
    Body: message.body,
    // Without this, Twilio's own queue would hold a code for ten hours.
    ValidityPeriod: String(Math.min(secondsLeft(message), MAX_VALIDITY_SECONDS)),
  });
}
