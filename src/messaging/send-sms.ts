import { log } from "../platform/log.ts";
import { outcomeOf, type Sender } from "./sender.ts";

const TIMEOUT_MS = 8_000;

/** Twilio's Messages API. */
export const sendSms: Sender = async ({ config: { twilio }, invocation }, { id, mobileNumber, body }) => {
  if (!twilio) return "refused";
  const response = await fetch(`${twilio.apiUrl}/2010-04-01/Accounts/${twilio.accountSid}/Messages.json`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${twilio.accountSid}:${twilio.authToken}`)}` },
    body: new URLSearchParams({ To: mobileNumber, From: twilio.from, Body: body }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  await response.body?.cancel();
  if (!response.ok)
    log("warn", "sms-not-accepted", { requestId: invocation.id, messageId: id, status: response.status });
  return outcomeOf(response);
};
