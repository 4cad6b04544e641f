CREATE TABLE "audit_events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"type" text NOT NULL,
	"customer_id" uuid,
	"client_id" text,
	"subject_id" text,
	"address" text,
	"detail" text
);
--> statement-breakpoint
CREATE TABLE "device_challenges" (
	"id" uuid PRIMARY KEY NOT NULL,
	"device_id" uuid NOT NULL,
	"string_to_sign" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "devices" (
	"id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"name" text NOT NULL,
	"public_key" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"verified_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "login_attempts" (
	"login_hash" text NOT NULL,
	"network" text NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"attempted_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"succeeded_at" timestamp (3) with time zone,
	CONSTRAINT "login_attempts_login_hash_network_pk" PRIMARY KEY("login_hash","network")
);
--> statement-breakpoint
CREATE TABLE "logins" (
	"id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "visits" (
	"login_id" uuid NOT NULL,
	"client_id" text NOT NULL,
	"consented_scopes" text[],
	"second_factor" jsonb,
	"pending_factor_id" uuid,
	CONSTRAINT "visits_login_id_client_id_pk" PRIMARY KEY("login_id","client_id")
);
--> statement-breakpoint
CREATE TABLE "automatic_answers" (
	"customer_id" uuid PRIMARY KEY NOT NULL,
	"answer" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "challenges" (
	"id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"client_id" text NOT NULL,
	"asker_id" uuid NOT NULL,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"device_id" uuid,
	"is_redeemed" boolean DEFAULT false NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "authorization_codes" (
	"hash" text PRIMARY KEY NOT NULL,
	"client_id" text NOT NULL,
	"customer_id" uuid NOT NULL,
	"login_id" uuid,
	"grant_id" uuid NOT NULL,
	"redirect_uri" text NOT NULL,
	"scopes" text[] NOT NULL,
	"code_challenge" text,
	"second_factor" jsonb,
	"is_used" boolean DEFAULT false NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "clients" (
	"id" text PRIMARY KEY NOT NULL,
	"owner_id" uuid,
	"name" text NOT NULL,
	"secret_hash" text,
	"redirect_uri" text,
	"grant_types" text[] NOT NULL,
	"scopes" text[] NOT NULL,
	"strict" boolean DEFAULT false NOT NULL,
	"confirm_at_login" boolean DEFAULT false NOT NULL,
	"trusted" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "grants" (
	"id" uuid PRIMARY KEY NOT NULL,
	"client_id" text NOT NULL,
	"customer_id" uuid,
	"scopes" text[] NOT NULL,
	"has_refresh_token" boolean NOT NULL,
	"login_id" uuid,
	"generation" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "authorizations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"card_id" uuid NOT NULL,
	"account_id" uuid NOT NULL,
	"reference" text,
	"amount_cents" integer NOT NULL,
	"merchant" text NOT NULL,
	"channel" text NOT NULL,
	"foreign_currency" text,
	"original_amount" integer,
	"status" text NOT NULL,
	"decline_reason" text,
	"fraud_case_id" uuid,
	"authorized_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"settled_cents" integer,
	"refunded_cents" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "authorizations_reference_unique" UNIQUE("card_id","reference")
);
--> statement-breakpoint
CREATE TABLE "card_holders" (
	"account_id" uuid PRIMARY KEY NOT NULL,
	"holder" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cards" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "cards_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" uuid NOT NULL,
	"type" text NOT NULL,
	"status" text NOT NULL,
	"holder" text NOT NULL,
	"masked_pan" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"pin_hash" text,
	"verification_token_hash" text,
	"wrong_tokens" integer DEFAULT 0 NOT NULL,
	"contactless_enabled" boolean DEFAULT true NOT NULL,
	"card_present_limits" jsonb NOT NULL,
	"card_not_present_limits" jsonb NOT NULL,
	"google_pay_tokens" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"whitelisted_until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "fraud_cases" (
	"id" uuid PRIMARY KEY NOT NULL,
	"card_id" uuid NOT NULL,
	"account_id" uuid NOT NULL,
	"resolution" text DEFAULT 'PENDING' NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bank_entries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "bank_entries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"imported_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"statement_id" uuid NOT NULL,
	"fingerprint" text NOT NULL,
	"account" text NOT NULL,
	"kind" text NOT NULL,
	"amount_cents" bigint NOT NULL,
	"is_collective" boolean NOT NULL,
	"booking_date" timestamp (3) with time zone NOT NULL,
	"valuta_date" timestamp (3) with time zone NOT NULL,
	"name" text,
	"debtor_iban" text,
	"creditor_iban" text,
	"purpose" text,
	"bank_reference" text,
	"e2e_id" text,
	"mandate_number" text,
	"return_reason" text,
	"status" text NOT NULL,
	"account_id" uuid,
	"note" text
);
--> statement-breakpoint
CREATE TABLE "bank_statements" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"page" text,
	"period_start" timestamp (3) with time zone,
	"period_end" timestamp (3) with time zone,
	"opening_cents" bigint,
	"closing_cents" bigint
);
--> statement-breakpoint
CREATE TABLE "clearing_turns" (
	"number" integer PRIMARY KEY NOT NULL,
	"taken_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "payment_files" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "payment_files_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"created_at" timestamp (3) with time zone NOT NULL,
	"payment_count" integer NOT NULL,
	"total_cents" bigint NOT NULL,
	"xml" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "code_attempts" (
	"customer_id" uuid PRIMARY KEY NOT NULL,
	"wrong_in_a_row" integer DEFAULT 0 NOT NULL,
	"blocked_until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "confirmations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"action" text NOT NULL,
	"subject_id" uuid NOT NULL,
	"payload" jsonb,
	"code_hash" text NOT NULL,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"matched_at" timestamp (3) with time zone,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "customers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "customers_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"login" text NOT NULL,
	"password_hash" text,
	"public_id" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"email" text NOT NULL,
	"first_name" text NOT NULL,
	"last_name" text NOT NULL,
	"mobile_number" text NOT NULL,
	"untrusted_phone_number" text,
	"gender" text,
	"birth_date" timestamp (3) with time zone,
	"birth_place" text,
	"nationality" text,
	"is_us_person" boolean,
	"street" text,
	"post_code" text,
	"city" text,
	"country" text,
	"language" text,
	"company_type" text,
	"business_purpose" text,
	"economic_sector" text,
	"other_economic_sector" text,
	"vat_number" text,
	"vat_rate" integer,
	"vat_payment_frequency" text,
	"vat_cutoff_line" timestamp (3) with time zone,
	"tax_rate" integer,
	"tax_payment_frequency" text,
	"tax_cutoff_line" timestamp (3) with time zone,
	"identification_status" text,
	"identification_link" text,
	"screening_status" text,
	"screening_progress" text,
	"risk_classification_status" text,
	"customer_vetting_status" text,
	"referral_code" text,
	CONSTRAINT "customers_login_unique" UNIQUE("login"),
	CONSTRAINT "customers_public_id_unique" UNIQUE("public_id")
);
--> statement-breakpoint
CREATE TABLE "fees" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "fees_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"transaction_id" uuid NOT NULL,
	"type" text NOT NULL,
	"amount_cents" integer NOT NULL,
	"used_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "price_list" (
	"is_the_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"atm_cents" integer NOT NULL,
	"foreign_currency_basis_points" integer NOT NULL,
	"card_replacement_cents" integer NOT NULL,
	"direct_debit_return_cents" integer NOT NULL,
	CONSTRAINT "price_list_one_row" CHECK ("price_list"."is_the_row")
);
--> statement-breakpoint
CREATE TABLE "accounts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"iban" text NOT NULL,
	"balance_cents" bigint DEFAULT 0 NOT NULL,
	"reserved_cents" bigint DEFAULT 0 NOT NULL,
	"imposed_debt_cents" bigint DEFAULT 0 NOT NULL,
	"last_sequence" bigint DEFAULT 0 NOT NULL,
	"clock_offset_ms" bigint DEFAULT 0 NOT NULL,
	"locked_at" timestamp (3) with time zone,
	"listened_until" timestamp (3) with time zone,
	"announced_sequence" bigint DEFAULT 0 NOT NULL,
	CONSTRAINT "accounts_iban_unique" UNIQUE("iban"),
	CONSTRAINT "accounts_no_overdraft" CHECK ("accounts"."balance_cents" - "accounts"."reserved_cents" + "accounts"."imposed_debt_cents" >= 0),
	CONSTRAINT "accounts_reserved_not_negative" CHECK ("accounts"."reserved_cents" >= 0),
	CONSTRAINT "accounts_balance_exact" CHECK (abs("accounts"."balance_cents") <= 9007199254740991)
);
--> statement-breakpoint
CREATE TABLE "movements" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "movements_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"cause" text NOT NULL,
	"recorded_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "movements_cause_unique" UNIQUE("cause")
);
--> statement-breakpoint
CREATE TABLE "postings" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "postings_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"movement_id" bigint NOT NULL,
	"account_id" uuid,
	"bank_account" text,
	"amount_cents" bigint NOT NULL,
	CONSTRAINT "postings_one_account" CHECK (num_nonnulls("postings"."account_id", "postings"."bank_account") = 1),
	CONSTRAINT "postings_not_zero" CHECK ("postings"."amount_cents" <> 0)
);
--> statement-breakpoint
CREATE TABLE "reservations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" uuid NOT NULL,
	"amount_cents" bigint NOT NULL,
	CONSTRAINT "reservations_positive" CHECK ("reservations"."amount_cents" > 0)
);
--> statement-breakpoint
CREATE TABLE "transactions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" uuid NOT NULL,
	"movement_id" bigint NOT NULL,
	"sequence" bigint NOT NULL,
	"amount_cents" integer NOT NULL,
	"type" text NOT NULL,
	"booking_date" timestamp (3) with time zone NOT NULL,
	"valuta_date" timestamp (3) with time zone NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"name" text,
	"iban" text,
	"purpose" text,
	"e2e_id" text,
	"mandate_number" text,
	"foreign_currency" text,
	"original_amount" integer,
	"category" text,
	"personal_note" text,
	"user_selected_booking_date" timestamp (3) with time zone,
	CONSTRAINT "transactions_sequence_unique" UNIQUE("account_id","sequence")
);
--> statement-breakpoint
CREATE TABLE "push_subscriptions" (
	"device_id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"endpoint" text NOT NULL,
	"p256dh" text NOT NULL,
	"auth" text NOT NULL,
	"vapid_key_id" text NOT NULL,
	"host" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "messages_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"customer_id" uuid NOT NULL,
	"channel" text NOT NULL,
	"body" text NOT NULL,
	"code" text,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp (3) with time zone,
	"attempts" integer DEFAULT 0 NOT NULL,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now(),
	"sent_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "category_totals" (
	"account_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"category" text NOT NULL,
	"gross_cents" bigint NOT NULL,
	"vat_cents" bigint NOT NULL,
	CONSTRAINT "category_totals_account_id_year_category_pk" PRIMARY KEY("account_id","year","category")
);
--> statement-breakpoint
CREATE TABLE "receipts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"number" bigint GENERATED ALWAYS AS IDENTITY (sequence name "receipts_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" uuid NOT NULL,
	"transaction_id" uuid NOT NULL,
	"name" text NOT NULL,
	"filetype" text NOT NULL,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "splits" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "splits_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"transaction_id" uuid NOT NULL,
	"amount_cents" integer NOT NULL,
	"category" text NOT NULL,
	"user_selected_booking_date" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "payments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "payments_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" uuid NOT NULL,
	"transfer_id" uuid NOT NULL,
	"cause" text NOT NULL,
	"recipient" text NOT NULL,
	"iban" text NOT NULL,
	"amount_cents" integer NOT NULL,
	"purpose" text,
	"e2e_id" text,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"return_reason" text,
	"file_id" uuid,
	"batch_id" text,
	"sent_e2e_id" text,
	"debit_entry_id" uuid,
	"return_entry_id" uuid,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "payments_cause_unique" UNIQUE("cause")
);
--> statement-breakpoint
CREATE TABLE "counterparties" (
	"account_id" uuid NOT NULL,
	"iban" text NOT NULL,
	"name" text NOT NULL,
	"last_booking_date" timestamp (3) with time zone NOT NULL,
	"last_sequence" bigint NOT NULL,
	CONSTRAINT "counterparties_account_id_iban_name_pk" PRIMARY KEY("account_id","iban","name")
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"customer_id" uuid NOT NULL,
	"key" text NOT NULL,
	"place" integer NOT NULL,
	"input_hash" text NOT NULL,
	"confirmation_id" uuid NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "idempotency_keys_unique" PRIMARY KEY("customer_id","key","place")
);
--> statement-breakpoint
CREATE TABLE "transfers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "transfers_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"account_id" uuid NOT NULL,
	"type" text NOT NULL,
	"status" text NOT NULL,
	"batch_id" uuid,
	"recipient" text NOT NULL,
	"iban" text NOT NULL,
	"amount_cents" integer NOT NULL,
	"purpose" text,
	"e2e_id" text,
	"category" text,
	"personal_note" text,
	"user_selected_booking_date" timestamp (3) with time zone,
	"return_reason" text,
	"execute_at" timestamp (3) with time zone,
	"last_execution_date" timestamp (3) with time zone,
	"reoccurrence" text,
	"next_run_month" integer,
	"last_run_month" integer,
	"next_occurrence" timestamp (3) with time zone,
	"retry_at" timestamp (3) with time zone,
	"version" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "transfers_amount_positive" CHECK ("transfers"."amount_cents" > 0),
	CONSTRAINT "transfers_due_while_running" CHECK (("transfers"."next_occurrence" is not null) = ("transfers"."status" in ('SCHEDULED', 'ACTIVE')))
);
--> statement-breakpoint
ALTER TABLE "device_challenges" ADD CONSTRAINT "device_challenges_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "devices" ADD CONSTRAINT "devices_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "logins" ADD CONSTRAINT "logins_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "visits" ADD CONSTRAINT "visits_login_id_logins_id_fk" FOREIGN KEY ("login_id") REFERENCES "public"."logins"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "visits" ADD CONSTRAINT "visits_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "automatic_answers" ADD CONSTRAINT "automatic_answers_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "challenges" ADD CONSTRAINT "challenges_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "challenges" ADD CONSTRAINT "challenges_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "authorization_codes" ADD CONSTRAINT "authorization_codes_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "authorization_codes" ADD CONSTRAINT "authorization_codes_login_id_logins_id_fk" FOREIGN KEY ("login_id") REFERENCES "public"."logins"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clients" ADD CONSTRAINT "clients_owner_id_customers_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grants" ADD CONSTRAINT "grants_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grants" ADD CONSTRAINT "grants_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "authorizations" ADD CONSTRAINT "authorizations_card_id_cards_id_fk" FOREIGN KEY ("card_id") REFERENCES "public"."cards"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "authorizations" ADD CONSTRAINT "authorizations_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "card_holders" ADD CONSTRAINT "card_holders_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cards" ADD CONSTRAINT "cards_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_cases" ADD CONSTRAINT "fraud_cases_card_id_cards_id_fk" FOREIGN KEY ("card_id") REFERENCES "public"."cards"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_cases" ADD CONSTRAINT "fraud_cases_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_statement_id_bank_statements_id_fk" FOREIGN KEY ("statement_id") REFERENCES "public"."bank_statements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "code_attempts" ADD CONSTRAINT "code_attempts_customer_id_accounts_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "confirmations" ADD CONSTRAINT "confirmations_customer_id_accounts_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customers" ADD CONSTRAINT "customers_id_accounts_id_fk" FOREIGN KEY ("id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fees" ADD CONSTRAINT "fees_transaction_id_transactions_id_fk" FOREIGN KEY ("transaction_id") REFERENCES "public"."transactions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_movement_id_movements_id_fk" FOREIGN KEY ("movement_id") REFERENCES "public"."movements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "postings" ADD CONSTRAINT "postings_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reservations" ADD CONSTRAINT "reservations_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "transactions" ADD CONSTRAINT "transactions_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "transactions" ADD CONSTRAINT "transactions_movement_id_movements_id_fk" FOREIGN KEY ("movement_id") REFERENCES "public"."movements"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "push_subscriptions" ADD CONSTRAINT "push_subscriptions_customer_id_accounts_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_customer_id_accounts_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_transaction_id_transactions_id_fk" FOREIGN KEY ("transaction_id") REFERENCES "public"."transactions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "splits" ADD CONSTRAINT "splits_transaction_id_transactions_id_fk" FOREIGN KEY ("transaction_id") REFERENCES "public"."transactions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_transfer_id_transfers_id_fk" FOREIGN KEY ("transfer_id") REFERENCES "public"."transfers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "transfers" ADD CONSTRAINT "transfers_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_events_by_time" ON "audit_events" USING btree ("at","id");--> statement-breakpoint
CREATE INDEX "audit_events_by_customer" ON "audit_events" USING btree ("customer_id","at","id");--> statement-breakpoint
CREATE INDEX "devices_by_customer" ON "devices" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "logins_by_customer" ON "logins" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "challenges_by_customer" ON "challenges" USING btree ("customer_id","expires_at");--> statement-breakpoint
CREATE INDEX "clients_by_owner" ON "clients" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "grants_by_customer" ON "grants" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "grants_by_client" ON "grants" USING btree ("client_id");--> statement-breakpoint
CREATE INDEX "grants_by_expiry" ON "grants" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "authorizations_by_card" ON "authorizations" USING btree ("card_id","authorized_at");--> statement-breakpoint
CREATE INDEX "authorizations_reserved" ON "authorizations" USING btree ("expires_at") WHERE "authorizations"."status" = 'RESERVED';--> statement-breakpoint
CREATE INDEX "cards_by_account" ON "cards" USING btree ("account_id","sequence");--> statement-breakpoint
CREATE UNIQUE INDEX "fraud_cases_one_open" ON "fraud_cases" USING btree ("card_id") WHERE "fraud_cases"."resolution" = 'PENDING';--> statement-breakpoint
CREATE INDEX "fraud_cases_by_account" ON "fraud_cases" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "bank_entries_by_fingerprint" ON "bank_entries" USING btree ("fingerprint");--> statement-breakpoint
CREATE INDEX "bank_entries_by_date" ON "bank_entries" USING btree ("imported_at","sequence");--> statement-breakpoint
CREATE INDEX "bank_entries_by_status" ON "bank_entries" USING btree ("status","imported_at","sequence");--> statement-breakpoint
CREATE INDEX "bank_entries_by_account" ON "bank_entries" USING btree ("account_id","imported_at","sequence");--> statement-breakpoint
CREATE INDEX "bank_entries_direct_debits" ON "bank_entries" USING btree ("amount_cents") WHERE "bank_entries"."kind" = 'DIRECT_DEBIT';--> statement-breakpoint
CREATE INDEX "payment_files_by_date" ON "payment_files" USING btree ("created_at","sequence");--> statement-breakpoint
CREATE INDEX "confirmations_pending" ON "confirmations" USING btree ("customer_id") WHERE "confirmations"."status" = 'PENDING';--> statement-breakpoint
CREATE INDEX "customers_by_date" ON "customers" USING btree ("created_at","sequence");--> statement-breakpoint
CREATE INDEX "fees_by_transaction" ON "fees" USING btree ("transaction_id","id");--> statement-breakpoint
CREATE INDEX "accounts_ahead_of_time" ON "accounts" USING btree ("clock_offset_ms") WHERE "accounts"."clock_offset_ms" > 0;--> statement-breakpoint
CREATE INDEX "accounts_listened" ON "accounts" USING btree ("listened_until") WHERE "accounts"."listened_until" is not null;--> statement-breakpoint
CREATE INDEX "transactions_by_date" ON "transactions" USING btree ("account_id","booking_date","sequence");--> statement-breakpoint
CREATE INDEX "transactions_by_movement" ON "transactions" USING btree ("movement_id");--> statement-breakpoint
CREATE INDEX "push_subscriptions_by_customer" ON "push_subscriptions" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "push_subscriptions_by_endpoint" ON "push_subscriptions" USING btree ("endpoint");--> statement-breakpoint
CREATE INDEX "messages_by_customer" ON "messages" USING btree ("customer_id","created_at");--> statement-breakpoint
CREATE INDEX "messages_unsent" ON "messages" USING btree ("next_attempt_at") WHERE "messages"."next_attempt_at" is not null;--> statement-breakpoint
CREATE INDEX "receipts_by_transaction" ON "receipts" USING btree ("transaction_id","number");--> statement-breakpoint
CREATE INDEX "receipts_unattached" ON "receipts" USING btree ("created_at") WHERE "receipts"."status" <> 'ATTACHED';--> statement-breakpoint
CREATE INDEX "splits_by_transaction" ON "splits" USING btree ("transaction_id","id");--> statement-breakpoint
CREATE INDEX "payments_by_date" ON "payments" USING btree ("created_at","sequence");--> statement-breakpoint
CREATE INDEX "payments_by_account" ON "payments" USING btree ("account_id","created_at","sequence");--> statement-breakpoint
CREATE INDEX "payments_pending" ON "payments" USING btree ("sequence") WHERE "payments"."status" = 'PENDING';--> statement-breakpoint
CREATE INDEX "payments_by_file" ON "payments" USING btree ("file_id") WHERE "payments"."file_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_by_batch" ON "payments" USING btree ("batch_id") WHERE "payments"."batch_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_by_sent_e2e_id" ON "payments" USING btree ("sent_e2e_id") WHERE "payments"."sent_e2e_id" is not null;--> statement-breakpoint
CREATE INDEX "payments_sent_by_amount" ON "payments" USING btree ("amount_cents") WHERE "payments"."file_id" is not null;--> statement-breakpoint
CREATE INDEX "counterparties_by_date" ON "counterparties" USING btree ("account_id","last_booking_date","last_sequence");--> statement-breakpoint
CREATE INDEX "transfers_by_date" ON "transfers" USING btree ("account_id","type","created_at","sequence");--> statement-breakpoint
CREATE INDEX "transfers_by_batch" ON "transfers" USING btree ("batch_id") WHERE "transfers"."batch_id" is not null;--> statement-breakpoint
CREATE INDEX "transfers_due" ON "transfers" USING btree ("next_occurrence","sequence") WHERE "transfers"."next_occurrence" is not null;
--> statement-breakpoint
set local check_function_bodies = off;
--> statement-breakpoint
-- From src/platform/routines.sql
-- Fails the whole batch the way a constraint does, so that callers map both by name.
create or replace function refuse(reason text, detail text default '') returns boolean
language plpgsql as $$
begin
  raise exception using errcode = 'check_violation', constraint = reason, message = reason, detail = detail;
end $$;

create or replace function refuse_change() returns trigger
language plpgsql as $$
begin
  raise exception using errcode = 'check_violation', constraint = 'append_only',
    message = tg_table_name || ' is append-only';
end $$;
--> statement-breakpoint
-- From src/audit/append-only.sql
create or replace trigger audit_events_append_only
before update or delete or truncate on audit_events
for each statement execute function refuse_change();
--> statement-breakpoint
-- From src/auth/clients/page-clients.sql
-- The OAuth clients of Kontor's own pages: public, strict, and without the password grant.
-- Their redirect URI is a path, which page-clients.ts completes with the origin that was asked.
insert into clients (id, name, redirect_uri, grant_types, scopes, strict, confirm_at_login, trusted) values
  ('playground', 'Kontor playground', '/playground', '{AUTHORIZATION_CODE}',
    '{users,accounts,transactions,transfers,statements,clients}', true, true, false),
  ('console', 'Kontor console', '/console', '{AUTHORIZATION_CODE}', '{users,clients}', true, true, false),
  ('device', 'Kontor device page', '/device', '{AUTHORIZATION_CODE,REFRESH_TOKEN}', '{users,offline}', true, false, true)
on conflict (id) do update set
  (name, redirect_uri, grant_types, scopes, strict, confirm_at_login, trusted) = (
    excluded.name, excluded.redirect_uri, excluded.grant_types, excluded.scopes,
    excluded.strict, excluded.confirm_at_login, excluded.trusted
  );
--> statement-breakpoint
-- From src/auth/devices/pair-device.sql
-- Follows check_code in its batch, and does nothing unless that found the code right.
create or replace function pair_device(confirmation_id uuid, client text, address text) returns void
language sql as $$
  with used as (
    update confirmations set status = 'USED'
    where id = confirmation_id and status = 'PENDING' and matched_at is not null
    returning subject_id
  ), paired as (
    update devices set verified_at = now() where id in (select subject_id from used) returning id, customer_id, name
  )
  insert into audit_events (type, customer_id, client_id, subject_id, address, detail)
  select 'DEVICE_PAIRED', customer_id, client, id, address, name from paired
$$;
--> statement-breakpoint
-- From src/auth/grants.sql
-- Opens a request's first batch, so that a revoked token reads and writes nothing.
create or replace function require_grant(grant_id uuid, confirming_device uuid) returns void
language plpgsql stable as $$
begin
  if not exists (select from grants where id = grant_id) then
    perform refuse('grant_revoked');
  end if;
  if confirming_device is not null then
    if not exists (select from devices where id = confirming_device) then
      perform refuse('grant_revoked');
    end if;
  end if;
end $$;
--> statement-breakpoint
-- From src/auth/login/throttle.sql
-- Refuses, with the seconds left, while this email address must wait.
-- One network gets five wrong passwords, then waits 2, 4, 8… seconds, up to 15 minutes.
-- All unfamiliar networks together get twenty, then wait up to a minute. A network that the owner has logged in from
-- is spared that second wait, so that strangers cannot keep the owner out.
create or replace function require_login_turn(login text, caller text) returns void
language plpgsql stable as $$
declare
  wait_seconds numeric;
begin
  select max(extract(epoch from attempted_at - now()) + case
      when network = caller and failures >= 5 then least(900, 2 ^ least(failures - 4, 10))
      when network = '*' and failures >= 20 then least(60, 2 ^ least(failures - 19, 10))
    end)
  into wait_seconds
  from login_attempts
  where login_hash = login and (network = caller or network = '*' and not exists (
    select from login_attempts where login_hash = login and network = caller and succeeded_at is not null
  ));

  if wait_seconds > 0 then
    perform refuse('login_throttled', ceil(wait_seconds)::text);
  end if;
end $$;

-- Takes its turn under a lock, so that parallel guesses past the allowance are all refused, right or wrong.
create or replace function record_login(login text, caller text, succeeded boolean) returns void
language plpgsql as $$
begin
  perform pg_advisory_xact_lock(hashtextextended('login ' || login, 0));
  perform require_login_turn(login, caller);

  if succeeded then
    insert into login_attempts (login_hash, network, succeeded_at) values (login, caller, now())
    on conflict (login_hash, network) do update set failures = 0, attempted_at = now(), succeeded_at = now();
  else
    insert into login_attempts (login_hash, network, failures) values (login, caller, 1), (login, '*', 1)
    on conflict (login_hash, network) do update set
      failures = case when login_attempts.attempted_at < now() - interval '1 day' then 1 else login_attempts.failures + 1 end,
      attempted_at = now();
  end if;
end $$;
--> statement-breakpoint
-- From src/cards/network/authorize.sql
-- Whether one more payment stays within a card's limits for its day and its month, in Berlin.
create or replace function is_within_limits(card cards, is_online boolean, cents integer, at timestamptz) returns boolean
language sql stable as $$
  select bool_and(
    spent.payments < (limits -> period ->> 'maxTransactions')::numeric
    and spent.total + cents <= (limits -> period ->> 'maxAmountCents')::numeric
  )
  from (values ('daily', 'day'), ('monthly', 'month')) as periods (period, unit)
  cross join (select case when is_online then card.card_not_present_limits else card.card_present_limits end) as chosen (limits)
  cross join lateral (
    select count(*) as payments, coalesce(sum(coalesce(settled_cents, amount_cents)), 0) as total
    from authorizations
    where card_id = card.id and status in ('RESERVED', 'SETTLED') and (channel = 'ONLINE') = is_online
      and authorized_at >= date_trunc(unit, at, 'Europe/Berlin')
  ) as spent
$$;

-- Decides under the locks of the card and its account, so that nothing can change between a check and the reservation.
create or replace function authorize_card_payment(asked jsonb, fraud_notice text) returns setof authorizations
language plpgsql as $$
declare
  payment authorizations := jsonb_populate_record(null::authorizations, asked);
  card cards;
  payer accounts;
begin
  select * into card from cards where id = payment.card_id for no key update;
  if not found then
    perform refuse('no_card');
  end if;

  return query select * from authorizations where card_id = card.id and reference = payment.reference;
  if found then
    return;
  end if;

  select * into payer from accounts where id = card.account_id for no key update;
  payment.account_id := payer.id;
  payment.authorized_at := banking_now(payer.clock_offset_ms);
  payment.expires_at := payment.authorized_at + interval '240 hours';
  payment.refunded_cents := 0;

  payment.decline_reason := case
    when card.status <> 'ACTIVE' or card.expires_at <= payment.authorized_at or payer.locked_at is not null then 'CARD_NOT_ACTIVE'
    when payment.channel = 'CONTACTLESS' and not card.contactless_enabled then 'CONTACTLESS_DISABLED'
    when (asked ->> 'suspected_fraud')::boolean and coalesce(card.whitelisted_until <= payment.authorized_at, true) then 'FRAUD_SUSPECTED'
    when not is_within_limits(card, payment.channel = 'ONLINE', payment.amount_cents, payment.authorized_at) then 'LIMIT_EXCEEDED'
    when payer.balance_cents - payer.reserved_cents < payment.amount_cents then 'INSUFFICIENT_FUNDS'
  end;
  payment.status := case when payment.decline_reason is null then 'RESERVED' else 'DECLINED' end;

  if payment.decline_reason is null then
    perform reserve_funds(payment.id, payer.id, payment.amount_cents);
  elsif payment.decline_reason = 'FRAUD_SUSPECTED' then
    select id into payment.fraud_case_id from fraud_cases where card_id = card.id and resolution = 'PENDING';
    if not found then
      insert into fraud_cases (id, card_id, account_id, expires_at)
      values (gen_random_uuid(), card.id, payer.id, payment.authorized_at + interval '30 minutes')
      returning id into payment.fraud_case_id;
      insert into messages (customer_id, channel, body) values (payer.id, 'PUSH', fraud_notice);
    end if;
  end if;

  return query insert into authorizations select payment.* returning *;
end $$;
--> statement-breakpoint
-- From src/cards/require-card.sql
-- Locks a card, and refuses unless it is in one of these states. Without an owner, it may be anyone's.
create or replace function require_card(card_id uuid, owner uuid, allowed text[]) returns void
language plpgsql as $$
declare
  state text;
begin
  select status into state from cards where id = card_id and account_id = coalesce(owner, account_id) for no key update;
  if not found then
    perform refuse('no_card');
  elsif state <> all (allowed) then
    perform refuse('card_state', state);
  end if;
end $$;
--> statement-breakpoint
-- From src/confirmations/codes.sql
-- The lockout test, the comparison and the count, as one step under a lock on the customer.
-- It reports a refusal instead of raising it, so that the count is committed.
create or replace function check_code(
  customer uuid, confirmation_id uuid, actions text[], hashes text[], max_wrong integer, block_seconds integer, address text,
  out outcome text, out remaining integer, out action text, out subject_id uuid, out payload jsonb
) language plpgsql as $$
declare
  attempts code_attempts;
  confirmation confirmations;
begin
  insert into code_attempts (customer_id) values (customer) on conflict do nothing;
  select * into attempts from code_attempts where customer_id = customer for update;

  if attempts.blocked_until > now() then
    outcome := 'blocked';
    remaining := least(block_seconds, ceil(extract(epoch from attempts.blocked_until - now())));
    return;
  end if;

  -- Locked, so that the reads which follow in this batch see the action either not begun or wholly done.
  select * into confirmation from confirmations as candidate
  where id = confirmation_id and customer_id = customer and candidate.action = any (actions)
  for update;

  if not found then
    outcome := 'unknown';
  elsif confirmation.status = 'VOID' then
    outcome := 'void';
  elsif confirmation.status = 'PENDING' and confirmation.expires_at <= now() then
    outcome := 'expired';

  elsif confirmation.code_hash = any (hashes) then
    -- Only a code's first match ends the run. Otherwise one known code would buy endless guesses at the others.
    if confirmation.matched_at is null then
      update confirmations set matched_at = now() where id = confirmation_id;
      update code_attempts set wrong_in_a_row = 0 where customer_id = customer and wrong_in_a_row > 0;
    end if;
    outcome := case confirmation.status when 'USED' then 'used' else 'approved' end;
    action := confirmation.action;
    subject_id := confirmation.subject_id;
    payload := confirmation.payload;

  else
    outcome := 'wrong';
    remaining := max_wrong - attempts.wrong_in_a_row - 1;
    insert into audit_events (type, customer_id, subject_id, address, detail)
    values (case when remaining > 0 then 'CODE_WRONG' else 'CODE_BLOCKED' end, customer, confirmation_id, address, confirmation.action);

    if remaining > 0 then
      update code_attempts set wrong_in_a_row = wrong_in_a_row + 1 where customer_id = customer;
    else
      update code_attempts set wrong_in_a_row = 0, blocked_until = now() + make_interval(secs => block_seconds)
      where customer_id = customer;
      update confirmations set status = 'VOID' where customer_id = customer and status = 'PENDING';
    end if;
  end if;
end $$;

-- Opens the batch that carries out an approved action. Of parallel batches, only the first gets past it.
create or replace function use_confirmation(confirmation_id uuid) returns void
language plpgsql as $$
begin
  update confirmations set status = 'USED' where id = confirmation_id and status = 'PENDING';
  if not found then
    perform refuse(case
      when exists (select from confirmations where id = confirmation_id and status = 'USED') then 'confirmation_used'
      else 'confirmation_void'
    end);
  end if;
end $$;
--> statement-breakpoint
-- From src/fees/direct-debits.sql
-- Books direct debits in order. One that the account cannot cover is booked together with its return, and a fee.
create or replace function collect_direct_debits(debits jsonb) returns setof uuid
language plpgsql as $$
declare
  debit jsonb;
  payer accounts;
begin
  perform lock_accounts(array(select distinct (item ->> 'account_id')::uuid from jsonb_array_elements(debits) as item));

  for debit in select * from jsonb_array_elements(debits) loop
    continue when exists (select from movements where cause = debit #>> '{collection,cause}');
    select * into payer from accounts where id = (debit ->> 'account_id')::uuid;

    if payer.balance_cents - payer.reserved_cents >= (debit ->> 'amount_cents')::bigint then
      return query select book(jsonb_build_array(debit -> 'collection'));
    else
      return query select book(jsonb_build_array(debit -> 'collection', debit -> 'return'));
      return query select charge_fee(
        payer.id, 'DIRECT_DEBIT_RETURN', (prices()).direct_debit_return_cents, debit #>> '{collection,cause}', (debit ->> 'return_id')::uuid
      );
      insert into messages (customer_id, channel, body) values (payer.id, 'PUSH', debit ->> 'notice');
    end if;
  end loop;
end $$;
--> statement-breakpoint
-- From src/fees/fees.sql
create or replace function prices() returns price_list
language sql stable as $$
  select coalesce((select price_list from price_list), row(true, 200, 170, 1000, 300)::price_list)
$$;

-- Books a fee, and returns what `book` does. A fee that follows from no transaction is tied to its own.
-- Its cause makes it safe to repeat.
create or replace function charge_fee(
  payer uuid, fee_type text, cents bigint, fee_cause text, charged_for uuid default null
) returns setof uuid
language plpgsql as $$
declare
  fee_transaction uuid := gen_random_uuid();
begin
  if cents = 0 then
    return;
  end if;

  return query select book(jsonb_build_array(jsonb_build_object(
    'cause', fee_cause || '/fee/' || fee_type,
    'needs_funds', false,
    'legs', jsonb_build_array(
      jsonb_build_object('bank_account', 'fees', 'amount_cents', cents),
      jsonb_build_object('account_id', payer, 'amount_cents', -cents, 'entry', jsonb_strip_nulls(jsonb_build_object(
        'id', fee_transaction,
        'type', 'OTHER',
        'name', 'Kontor',
        'category', 'VAT_0',
        'booking_date', (select booking_date from transactions where id = charged_for),
        'purpose', case fee_type
          when 'ATM' then 'Fee for a cash withdrawal'
          when 'FOREIGN_TRANSACTION' then 'Fee for a payment in a foreign currency'
          when 'CARD_REPLACEMENT' then 'Fee for a replacement card'
          when 'DIRECT_DEBIT_RETURN' then 'Fee for a returned direct debit'
        end
      )))
    )
  )));

  insert into fees (transaction_id, type, amount_cents, used_at)
  select coalesce(charged_for, id), fee_type, cents, booking_date from transactions where id = fee_transaction;
end $$;
--> statement-breakpoint
-- From src/ledger/audit.sql
-- One line for each way in which the ledger disagrees with itself. One statement, so one snapshot.
create or replace function audit_ledger() returns setof text
language sql stable as $$
  select format('Movement %s has %s postings that sum to %s cents.', movements.cause, count(postings.id), coalesce(sum(amount_cents), 0))
  from movements left join postings on postings.movement_id = movements.id
  group by movements.id
  having sum(amount_cents) <> 0 or count(postings.id) < 2

  union all
  select format('Account %s stores %s cents, but its postings sum to %s.', id, balance_cents, coalesce(cents, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents from postings group by 1) as posted using (id)
  where balance_cents <> coalesce(cents, 0)

  union all
  select format('Account %s stores %s cents in %s transactions, but lists %s cents in %s.',
    id, balance_cents, last_sequence, coalesce(cents, 0), coalesce(entries, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents, count(*) as entries from transactions group by 1) as listed using (id)
  where balance_cents <> coalesce(cents, 0) or last_sequence <> coalesce(entries, 0)

  union all
  select format('Account %s stores %s reserved cents, but its reservations sum to %s.', id, reserved_cents, coalesce(cents, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents from reservations group by 1) as reserved using (id)
  where reserved_cents <> coalesce(cents, 0)
$$;
--> statement-breakpoint
-- From src/ledger/book.sql
-- The time on an account's banking clock.
create or replace function banking_now(clock_offset_ms bigint) returns timestamptz
language sql stable as $$
  select date_trunc('milliseconds', statement_timestamp()) + clock_offset_ms * interval '1 millisecond'
$$;

-- Always in id order, so that two transfers in opposite directions cannot deadlock.
create or replace function lock_accounts(account_ids uuid[]) returns void
language plpgsql as $$
begin
  perform from accounts where id = any (account_ids) order by id for no key update;
end $$;

-- Books the movements in order, and returns the changed accounts that have listeners.
-- book.ts describes the argument.
-- A movement whose cause is already in the ledger is passed over; any other failure books none of them.
create or replace function book(requested jsonb) returns setof uuid
language plpgsql as $$
declare
  moment timestamptz;
begin
  perform lock_accounts(array(
    select distinct (id #>> '{}')::uuid from jsonb_path_query(requested, '$[*].legs[*].account_id') as id
  ));

  -- Read only now, so that a booking which waited for its lock does not sort before one that overtook it.
  moment := date_trunc('milliseconds', clock_timestamp());

  return query
  with wanted as (
    select distinct on (cause) *
    from rows from (jsonb_to_recordset(requested) as (cause text, needs_funds boolean, legs jsonb))
      with ordinality as movement (cause, needs_funds, legs, place)
    order by cause, place
  ), claimed as (
    insert into movements (cause) select cause from wanted order by place
    on conflict (cause) do nothing
    returning id, cause
  ), legs as (
    select claimed.id as movement_id, leg.*,
      wanted.needs_funds and leg.amount_cents < 0 as needs_funds,
      row_number() over (partition by leg.account_id order by wanted.place) as place_in_account
    from claimed
    join wanted using (cause)
    cross join jsonb_to_recordset(wanted.legs) as leg (account_id uuid, bank_account text, amount_cents bigint, entry jsonb)
  ), posted as (
    insert into postings (movement_id, account_id, bank_account, amount_cents)
    select movement_id, account_id, bank_account, amount_cents from legs
  ), listed as (
    insert into transactions
    select listing.*
    from legs
    cross join lateral (
      select id, last_sequence, moment + clock_offset_ms * interval '1 millisecond' as now
      from accounts where id = legs.account_id limit 1
    ) as account
    cross join jsonb_populate_record(
      null::transactions,
      jsonb_build_object(
        'id', gen_random_uuid(),
        'booking_date', account.now,
        'valuta_date', coalesce((legs.entry ->> 'booking_date')::timestamptz, account.now)
      ) || legs.entry || jsonb_build_object(
        'account_id', account.id,
        'movement_id', legs.movement_id,
        'created_at', moment,
        'amount_cents', legs.amount_cents,
        'sequence', account.last_sequence + legs.place_in_account
      )
    ) as listing
  ), totals as (
    select account_id, sum(amount_cents) as amount_cents, count(*) as entries, bool_or(needs_funds) as needs_funds
    from legs where account_id is not null group by account_id
  ), changed as (
    update accounts set
      balance_cents = balance_cents + totals.amount_cents,
      last_sequence = last_sequence + totals.entries,
      imposed_debt_cents = case
        when totals.needs_funds then 0
        else greatest(0, reserved_cents - balance_cents - totals.amount_cents)
      end
    from totals
    where accounts.id = totals.account_id
      and case when totals.needs_funds and locked_at is not null then refuse('account_locked') else true end
    returning accounts.id, listened_until
  )
  select id from changed where listened_until > now();
end $$;
--> statement-breakpoint
-- From src/ledger/invariants.sql
create or replace function require_balanced_postings() returns trigger
language plpgsql as $$
begin
  if exists (select from added group by movement_id having sum(amount_cents) <> 0) then
    perform refuse('postings_sum_to_zero');
  end if;
  return null;
end $$;

create or replace trigger postings_sum_to_zero
after insert on postings referencing new table as added
for each statement execute function require_balanced_postings();

create or replace trigger movements_append_only
before update or delete or truncate on movements
for each statement execute function refuse_change();

create or replace trigger postings_append_only
before update or delete or truncate on postings
for each statement execute function refuse_change();

create or replace trigger transactions_append_only
before delete or truncate or update of
  id, account_id, movement_id, sequence, amount_cents, type, booking_date, valuta_date, created_at,
  name, iban, purpose, e2e_id, mandate_number, foreign_currency, original_amount
on transactions
for each statement execute function refuse_change();
--> statement-breakpoint
-- From src/ledger/reservations.sql
-- Like a customer's own order, it fails on accounts_no_overdraft unless the available balance covers it.
create or replace function reserve_funds(reservation_id uuid, payer uuid, cents bigint) returns void
language plpgsql as $$
begin
  update accounts set reserved_cents = reserved_cents + cents, imposed_debt_cents = 0 where id = payer;
  insert into reservations (id, account_id, amount_cents) values (reservation_id, payer, cents);
end $$;

-- One that is already released is passed over.
create or replace function release_funds(reservation_ids uuid[]) returns void
language plpgsql as $$
begin
  perform lock_accounts(array(select account_id from reservations where id = any (reservation_ids)));
  with released as (
    delete from reservations where id = any (reservation_ids) returning account_id, amount_cents
  )
  update accounts set reserved_cents = reserved_cents - totals.cents
  from (select account_id, sum(amount_cents) as cents from released group by account_id) as totals
  where accounts.id = totals.account_id;
end $$;
--> statement-breakpoint
-- From src/messaging/limit-sms.sql
-- Refuses with the seconds to wait. The lock keeps parallel requests from all taking the last place.
create or replace function limit_sms(customer uuid, per_hour integer) returns void
language plpgsql as $$
declare
  frees_at timestamptz;
begin
  perform pg_advisory_xact_lock(hashtextextended('sms ' || customer, 0));

  select created_at + interval '1 hour' into frees_at
  from messages
  where customer_id = customer and channel = 'SMS' and created_at > now() - interval '1 hour'
  order by created_at desc
  offset per_hour - 1 limit 1;

  if found then
    perform refuse('sms_per_hour', ceil(extract(epoch from frees_at - now()))::text);
  end if;
end $$;
--> statement-breakpoint
-- From src/messaging/push/follow-device.sql
-- Not in tables.ts, because messaging sits below auth and cannot import its tables.
alter table push_subscriptions
  drop constraint if exists push_subscriptions_device,
  add constraint push_subscriptions_device foreign key (device_id) references devices (id) on delete cascade;
--> statement-breakpoint
-- From src/transactions/totals.sql
-- The VAT in a gross amount, rounded half away from zero.
create or replace function vat_in(gross_cents integer, category text, own_rate integer) returns bigint
language sql immutable as $$
  select round(gross_cents::numeric * rate / (100 + rate))
  from (values (case category
    when 'VAT' then coalesce(own_rate, 19)
    when 'VAT_5' then 5 when 'VAT_7' then 7 when 'VAT_16' then 16 when 'VAT_19' then 19
    else 0
  end)) as given (rate)
$$;

-- Adds transactions to category_totals, or with -1 takes them out. A split transaction counts as its splits.
-- The caller holds the accounts' locks.
create or replace function tally(transaction_ids uuid[], direction integer) returns void
language plpgsql as $$
begin
  insert into category_totals as total (account_id, year, category, gross_cents, vat_cents)
  select account_id, extract(year from counts_at at time zone 'Europe/Berlin'), coalesce(category, 'NONE'),
    direction * sum(amount_cents),
    direction * sum(vat_in(amount_cents, category, case when category = 'VAT' then (select vat_rate from customers where id = account_id) end))
  from (
    select whole.account_id,
      coalesce(part.amount_cents, whole.amount_cents) as amount_cents,
      coalesce(part.category, whole.category) as category,
      coalesce(case when part.id is null then whole.user_selected_booking_date else part.user_selected_booking_date end, whole.booking_date) as counts_at
    from unnest(transaction_ids) as wanted (id)
    cross join lateral (select * from transactions where id = wanted.id limit 1) as whole
    left join lateral (select * from splits where transaction_id = wanted.id offset 0) as part on true
  ) as item
  group by 1, 2, 3
  on conflict (account_id, year, category) do update
  set gross_cents = total.gross_cents + excluded.gross_cents, vat_cents = total.vat_cents + excluded.vat_cents;
end $$;

create or replace function tally_new_transactions() returns trigger
language plpgsql as $$
begin
  perform tally(array(select id from added), 1);
  return null;
end $$;

create or replace trigger transactions_tally
after insert on transactions referencing new table as added
for each statement execute function tally_new_transactions();

-- VAT is rounded per item, so a new rate means counting again.
create or replace function tally_again() returns trigger
language plpgsql as $$
begin
  perform lock_accounts(array[new.id]);
  delete from category_totals where account_id = new.id;
  perform tally(array(select id from transactions where account_id = new.id), 1);
  return null;
end $$;

create or replace trigger customers_tally_again
after update of vat_rate on customers
for each row when (old.vat_rate is distinct from new.vat_rate) execute function tally_again();
--> statement-breakpoint
-- From src/transfers/counterparties.sql
create or replace function note_counterparties() returns trigger
language plpgsql as $$
begin
  insert into counterparties as known (account_id, iban, name, last_booking_date, last_sequence)
  select distinct on (account_id, iban, name) account_id, iban, name, booking_date, sequence
  from added
  where iban is not null and name <> ''
  order by account_id, iban, name, booking_date desc, sequence desc
  on conflict (account_id, iban, name) do update
  set last_booking_date = excluded.last_booking_date, last_sequence = excluded.last_sequence
  where excluded.last_booking_date >= known.last_booking_date;
  return null;
end $$;

create or replace trigger transactions_note_counterparties
after insert on transactions referencing new table as added
for each statement execute function note_counterparties();
--> statement-breakpoint
-- From src/transfers/payments/record-payments.sql
create or replace function record_payments(outgoing jsonb) returns void
language plpgsql as $$
begin
  insert into payments (id, account_id, transfer_id, cause, recipient, iban, amount_cents, purpose, e2e_id)
  select gen_random_uuid(), account_id, transfer_id, cause, recipient, iban, amount_cents, purpose, e2e_id
  from jsonb_populate_recordset(null::payments, outgoing);
end $$;
--> statement-breakpoint
-- From src/transfers/schedule/run-orders.sql
-- Carries out a slice of due orders that run-due-orders.ts has planned, and returns one row for each that it touched.
create or replace function run_orders(runs jsonb) returns table (order_id uuid, failure text, woken uuid[])
language plpgsql as $$
declare
  run jsonb;
  payer accounts;
  is_paid boolean;
  outcome jsonb;
begin
  perform from transfers
  where id = any (array(select (planned ->> 'id')::uuid from jsonb_array_elements(runs) as planned))
  order by id for no key update;
  perform lock_accounts(array(
    select distinct (id #>> '{}')::uuid from jsonb_path_query(runs, '$[*].movement.legs[*].account_id') as id
  ));

  for run in select * from jsonb_array_elements(runs) loop
    order_id := run ->> 'id';
    failure := null;
    woken := '{}';

    -- Another run, a cancellation or an amendment has got here first.
    select accounts.* into payer from transfers join accounts on accounts.id = account_id
    where transfers.id = order_id and version = (run ->> 'version')::integer;
    continue when not found;

    begin
      is_paid := payer.locked_at is null and payer.balance_cents - payer.reserved_cents >= (run ->> 'amount_cents')::bigint;
      if is_paid then
        woken := array(select book(jsonb_build_array(run -> 'movement')));
        perform record_payments(run -> 'payments');
      else
        insert into messages (customer_id, channel, body)
        values (payer.id, 'PUSH', run ->> case when payer.locked_at is null then 'unfunded_notice' else 'locked_notice' end);
      end if;

      outcome := run -> case when is_paid then 'if_paid' else 'if_unpaid' end;
      update transfers set
        status = outcome ->> 'status',
        last_run_month = next_run_month,
        next_run_month = (outcome ->> 'nextRunMonth')::integer,
        next_occurrence = (outcome ->> 'nextOccurrence')::timestamptz,
        retry_at = null,
        version = version + 1
      where id = order_id;
    exception when others then
      -- This undoes the one order, and keeps it from the head of the queue for a while.
      failure := sqlstate;
      woken := '{}';
      update transfers set retry_at = now() + interval '10 minutes' where id = order_id;
    end;
    return next;
  end loop;
end $$;
