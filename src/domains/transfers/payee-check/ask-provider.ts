import { toSepaText } from "../../../core/sepa/text.ts";
import type { PayeeCheck } from "../../../generated/public.ts";
import type { PayeeProvider } from "../../../platform/config.ts";
import type { Context } from "../../../platform/context.ts";
import { log } from "../../../platform/log.ts";
import { countCharacters, hasControlCharacters, isBlank, isStorable } from "../../../platform/text.ts";
import { type Bics, bicIn, toLongBic } from "./bank-bics.ts";
import { forgetToken, type ProviderConnection, ProviderFailure, post, tokenFor } from "./provider-connection.ts";
import { closeMatch, MATCH, NO_MATCH, NOT_POSSIBLE, type Payee } from "./results.ts";

const TIMEOUT_MS = 5_000;
// Cloudflare lets a request wait on six connections, and queues any more.
const CONNECTIONS = 6;
const MAX_NAME_LENGTH = 140;
const UNAUTHORIZED = 401;
const TOO_MANY_REQUESTS = 429;

/**
 * Checks other banks' customers over the EPC's Verification of Payee API (EPC103-24), for five seconds in all. It never
 * throws, and leaves out the payees for whom it got no answer.
 */
export async function askProvider(
  { env, config, invocation }: Context,
  provider: PayeeProvider,
  payees: readonly Payee[],
  bics: Bics,
): Promise<Map<Payee, PayeeCheck>> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  const connection = { provider, certificate: env.PAYEE_CHECK_CERTIFICATE, signal: timeout.signal };
  const answers = new Map<Payee, PayeeCheck>();
  let failure: ProviderFailure | undefined;

  // A refusal of our token or of our rate ends a round, because the remaining requests would be refused too.
  const isStopped = (): boolean => failure?.status === UNAUTHORIZED || failure?.status === TOO_MANY_REQUESTS;
  const noteFailure = (error: unknown): void => {
    if (!isStopped()) failure = error instanceof ProviderFailure ? error : new ProviderFailure("unreachable");
  };
  const askRound = async (): Promise<void> => {
    failure = undefined;
    const token = await tokenFor(connection);
    const waiting = payees.filter((payee) => !answers.has(payee)).values();
    const askInTurn = async (): Promise<void> => {
      for (const payee of waiting) {
        if (timeout.signal.aborted || isStopped()) return;
        const body = toRequest(payee, bicIn(bics, payee.iban), config.bic);
        await ask(connection, token, body).then((answer) => answers.set(payee, answer), noteFailure);
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, askInTurn));
  };

  await askRound().catch(noteFailure);
  // The provider may have revoked a token before its time.
  if (failure?.status === UNAUTHORIZED && forgetToken(connection)) await askRound().catch(noteFailure);
  clearTimeout(timer);

  if (answers.size < payees.length) {
    log("warn", "payee-check-failed", {
      requestId: invocation.id,
      reason: timeout.signal.aborted ? "timeout" : failure?.message,
      status: failure?.status,
      unanswered: payees.length - answers.size,
    });
  }
  return answers;
}

/** Without the payee's BIC, `partyAgent` is left for the provider to fill in. */
function toRequest({ iban, recipient }: Payee, payeeBic: string | undefined, ownBic: string): string {
  const agent = (bic: string): object => ({ financialInstitutionId: { bicfi: toLongBic(bic) } });
  return JSON.stringify({
    party: { name: toSepaText(recipient, MAX_NAME_LENGTH) },
    partyAccount: { iban },
    partyAgent: payeeBic && agent(payeeBic),
    requestingAgent: agent(ownBic),
  });
}

async function ask(connection: ProviderConnection, token: string | undefined, body: string): Promise<PayeeCheck> {
  // Some responders want all three digits of the milliseconds, and others refuse a trailing zero.
  const now = Date.now();
  const headers = {
    "Content-Type": "application/json",
    "X-Request-ID": crypto.randomUUID(),
    "X-Request-Timestamp": new Date(now % 10 === 0 ? now - 1 : now).toISOString(),
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const { partyNameMatch, matchedName } = await post(connection, connection.provider.url, { headers, body });

  if (partyNameMatch === "MTCH") return MATCH;
  if (partyNameMatch === "NMTC") return NO_MATCH;
  if (partyNameMatch === "NOAP") return NOT_POSSIBLE;
  if (partyNameMatch === "CMTC" && isName(matchedName)) return closeMatch(matchedName.trim());
  throw new ProviderFailure("malformed");
}

/** Another bank's customer has chosen this text, and it goes into the database and an SMS. */
function isName(text: unknown): text is string {
  if (typeof text !== "string" || countCharacters(text) > MAX_NAME_LENGTH) return false;
  return isStorable(text) && !hasControlCharacters(text) && !isBlank(text);
}
