/** What Cloudflare hands the Worker: its settings and the bindings of wrangler.toml. */
export interface Env {
  readonly KONTOR_MODE?: string;
  readonly DATABASE_URL?: string;
  readonly NEON_ENDPOINT?: string;
  readonly ADMIN_SECRET?: string;
  readonly SIGNING_SECRET?: string;
  readonly PREVIOUS_SIGNING_SECRETS?: string;
  readonly BANK_CODE?: string;
  readonly AUTO_SETTLE?: string;
  readonly RATE_LIMITS?: string;
}
