CREATE TABLE "code_budgets" (
	"customer_id" uuid NOT NULL,
	"name" text NOT NULL,
	"wrong_in_a_row" integer DEFAULT 0 NOT NULL,
	"blocked_until" timestamp (3) with time zone,
	CONSTRAINT "code_budgets_customer_id_name_pk" PRIMARY KEY("customer_id","name")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "events_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"created_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	"type" text NOT NULL,
	"customer_id" uuid,
	"subject_id" text NOT NULL,
	"data" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"client_id" text,
	"listed_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "webhook_deliveries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"webhook_id" uuid NOT NULL,
	"event_id" uuid NOT NULL,
	"status" text DEFAULT 'PENDING' NOT NULL,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now(),
	"started_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"client_id" text,
	"url" text NOT NULL,
	"types" text[],
	"status" text DEFAULT 'ENABLED' NOT NULL,
	"sealed_secret" text NOT NULL,
	"sealed_previous_secret" text,
	"previous_secret_expires_at" timestamp (3) with time zone,
	"key_id" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "audit_events" ADD COLUMN "actor" jsonb DEFAULT nullif(current_setting('kontor.actor', true), '')::jsonb;--> statement-breakpoint
ALTER TABLE "audit_events" ADD COLUMN "operation" text;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "confirmed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "grants" ADD COLUMN "confirming_devices" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "confirmations" ADD COLUMN "client_id" text;--> statement-breakpoint
ALTER TABLE "confirmations" ADD COLUMN "budget" text;--> statement-breakpoint
ALTER TABLE "confirmations" ADD COLUMN "device_id" uuid;--> statement-breakpoint
ALTER TABLE "confirmations" ADD COLUMN "summary" text;--> statement-breakpoint
ALTER TABLE "confirmations" ADD COLUMN "wrong_guesses" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "reverses_id" uuid;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "purchased_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "ultimate_party" text;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "creditor_id" text;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "structured_reference" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "needs_bank_name" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "is_alert" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "budget" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "mobile_number" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "once_key" text;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "claim_reference" text;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "claimed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "code_budgets" ADD CONSTRAINT "code_budgets_customer_id_accounts_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "public"."clients"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "events_listed" ON "events" USING btree ("listed_at","sequence") WHERE "events"."listed_at" is not null;--> statement-breakpoint
CREATE INDEX "events_unlisted" ON "events" USING btree ("sequence") WHERE "events"."listed_at" is null;--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_date" ON "webhook_deliveries" USING btree ("webhook_id","created_at","sequence");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_event" ON "webhook_deliveries" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "webhook_deliveries" USING btree ("webhook_id","next_attempt_at","sequence") WHERE "webhook_deliveries"."next_attempt_at" is not null;--> statement-breakpoint
CREATE INDEX "webhooks_by_client" ON "webhooks" USING btree ("client_id");--> statement-breakpoint
ALTER TABLE "transactions" ADD CONSTRAINT "transactions_reverses_id_transactions_id_fk" FOREIGN KEY ("reverses_id") REFERENCES "public"."transactions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "cards_by_expiry" ON "cards" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "transactions_reversals" ON "transactions" USING btree ("reverses_id") WHERE "transactions"."reverses_id" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "messages_once" ON "messages" USING btree ("customer_id","once_key") WHERE "messages"."once_key" is not null;--> statement-breakpoint
CREATE INDEX "payments_by_claim" ON "payments" USING btree ("claim_reference") WHERE "payments"."claim_reference" is not null;--> statement-breakpoint
CREATE INDEX "payments_claimed_by_amount" ON "payments" USING btree ("amount_cents") WHERE "payments"."claim_reference" is not null;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_one_route" CHECK ("payments"."file_id" is null or "payments"."claim_reference" is null);
--> statement-breakpoint
set local check_function_bodies = off;
--> statement-breakpoint
-- From src/core/confirmations/codes.sql
-- Checks for a block, compares the code and counts a wrong one, all under the lock of one budget.
-- It returns a refusal instead of raising it, so that the count is committed.
-- With null as `hashes` it compares and counts nothing, and the outcome of a usable confirmation is 'unchecked'.
create or replace function check_confirmation(
  customer uuid, client text, budget_name text, confirmation_id uuid, actions text[], hashes text[],
  max_wrong integer, block_seconds integer, address text,
  out outcome text, out remaining integer, out is_used boolean, out action text, out subject_id uuid, out payload jsonb,
  out device_id uuid, out summary text
) language plpgsql as $$
declare
  attempts code_budgets;
  confirmation confirmations;
begin
  insert into code_budgets (customer_id, name) values (customer, budget_name) on conflict do nothing;
  select * into attempts from code_budgets where customer_id = customer and name = budget_name for update;

  if attempts.blocked_until > now() then
    outcome := 'blocked';
    remaining := least(block_seconds, ceil(extract(epoch from attempts.blocked_until - now())));
    return;
  end if;

  -- The row is locked, so that later reads in this batch see the action either not begun or complete.
  select * into confirmation from confirmations as candidate
  where id = confirmation_id and customer_id = customer and candidate.action like any (actions)
    and (client_id is null or client_id = client)
  for update;

  if not found then
    outcome := 'unknown';
  elsif confirmation.status = 'VOID' then
    outcome := 'void';
  elsif confirmation.status = 'PENDING' and confirmation.expires_at <= now() then
    outcome := 'expired';
  elsif confirmation.wrong_guesses >= max_wrong then
    -- The confirmation is used, since a pending one would have become void.
    outcome := 'exhausted';

  elsif hashes is null or confirmation.code_hash = any (hashes) then
    -- Only a code's first match resets the count of wrong codes. Otherwise an attacker who knows one code could repeat
    -- it to get unlimited guesses at the others.
    if hashes is not null and confirmation.matched_at is null then
      update confirmations set matched_at = now() where id = confirmation_id;
      update code_budgets set wrong_in_a_row = 0 where customer_id = customer and name = budget_name and wrong_in_a_row > 0;
    end if;
    outcome := case when hashes is null then 'unchecked' else 'approved' end;
    is_used := confirmation.status = 'USED';
    action := confirmation.action;
    subject_id := confirmation.subject_id;
    payload := confirmation.payload;
    device_id := confirmation.device_id;
    summary := confirmation.summary;

  else
    outcome := case when attempts.wrong_in_a_row + 1 < max_wrong then 'wrong' else 'wrong_and_blocked' end;
    remaining := max_wrong - greatest(attempts.wrong_in_a_row, confirmation.wrong_guesses) - 1;
    insert into audit_events (type, customer_id, subject_id, address, detail)
    values (case outcome when 'wrong' then 'CODE_WRONG' else 'CODE_BLOCKED' end, customer, confirmation_id, address, confirmation.action);

    update confirmations
    set wrong_guesses = wrong_guesses + 1, status = case when remaining = 0 and status = 'PENDING' then 'VOID' else status end
    where id = confirmation_id;

    if outcome = 'wrong' then
      update code_budgets set wrong_in_a_row = wrong_in_a_row + 1 where customer_id = customer and name = budget_name;
    else
      update code_budgets set wrong_in_a_row = 0, blocked_until = now() + make_interval(secs => block_seconds)
      where customer_id = customer and name = budget_name;
      update confirmations set status = 'VOID' where customer_id = customer and budget = budget_name and status = 'PENDING';
    end if;
  end if;
end $$;
--> statement-breakpoint
-- From src/core/events/events.sql
-- Writes one event. A trigger on a table that is filled in bulk inserts into `events` itself.
create or replace function emit_event(
  event_type text, customer uuid, subject text, event_data jsonb default '{}', addressed_client text default null
) returns void
language plpgsql as $$
begin
  insert into events (type, customer_id, subject_id, data, client_id)
  values (event_type, customer, subject, jsonb_strip_nulls(event_data), addressed_client);
end $$;
--> statement-breakpoint
-- From src/core/events/events.sql
-- Returns the scope that a client needs for a customer's event. Null means that no grant is enough.
create or replace function event_scope(event_type text) returns text
language sql immutable as $$
  select case split_part(event_type, '.', 1)
    when 'transaction' then 'transactions'
    when 'transfer' then 'transfers'
    when 'order' then 'transfers'
    when 'card' then 'accounts'
    when 'card_payment' then 'accounts'
    when 'fraud_case' then 'accounts'
    when 'customer' then 'users'
  end
$$;
--> statement-breakpoint
-- From src/core/events/events.sql
-- Gives committed events their place in the list, behind every event that a reader can have seen.
-- The order of writing would not do: an event that commits late would land behind a reader's cursor, and be missed.
-- Returns whether it found any.
create or replace function list_new_events() returns boolean
language plpgsql as $$
declare
  place timestamptz;
begin
  if not exists (select from events where listed_at is null) then
    return false;
  end if;

  -- The lock is held until the commit, so places become visible in their own order.
  perform pg_advisory_xact_lock(hashtextextended('list events', 0));

  -- A place is a time, so that a cursor from before a restore lies before all that happens after it.
  select greatest(clock_timestamp(), max(listed_at) + interval '1 millisecond') into place
  from events where listed_at is not null;

  update events set listed_at = place
  where id = any (array(select id from events where listed_at is null order by sequence limit 10000));
  return true;
end $$;
--> statement-breakpoint
-- From src/core/ledger/below-zero.sql
-- Tells the customer each time that their balance falls below zero. `book` updates a balance once, so a debit that it
-- returns in the same call crosses nothing. The text names no amount, because a fee may follow in the same transaction.
create or replace function tell_of_balance_below_zero() returns trigger
language plpgsql as $$
begin
  perform queue_message(new.id, jsonb_build_object(
    'de', 'Ihr Kontostand ist unter null gefallen. Bitte gleichen Sie Ihr Konto aus.',
    'en', 'Your balance has fallen below zero. Please pay money into your account.'
  ));
  return null;
end $$;
--> statement-breakpoint
-- From src/core/ledger/book.sql
-- Returns the id of an account's transaction for a cause, or null if there is none.
create or replace function transaction_for(wanted_cause text, wanted_account uuid) returns uuid
language plpgsql stable as $$
begin
  -- `offset 0` keeps the planner from searching the account's history instead of the movement's two postings.
  return (
    select id from (
      select id, account_id from transactions where movement_id = (select id from movements where cause = wanted_cause) offset 0
    ) as booked
    where account_id = wanted_account limit 1
  );
end $$;
--> statement-breakpoint
-- From src/core/ledger/book.sql
-- Books the movements in order, and returns the changed accounts that may have subscribers.
-- `toLedgerJson` in book.ts builds the argument. Its key `legs` holds a movement's postings.
-- A movement whose cause is already in the ledger is skipped. If any other movement fails, none is booked.
create or replace function book(requested jsonb) returns setof uuid
language plpgsql as $$
declare
  moment timestamptz;
begin
  perform lock_accounts(array(
    select distinct (id #>> '{}')::uuid from jsonb_path_query(requested, '$[*].legs[*].account_id') as id
  ));

  -- The clock is read after the locks are held, so that an account's bookings have times in commit order.
  moment := date_trunc('milliseconds', clock_timestamp());

  return query
  -- 1. Unpack the movements. If a cause occurs twice, keep the first.
  with wanted as (
    select distinct on (cause) *
    from rows from (jsonb_to_recordset(requested) as (cause text, needs_funds boolean, legs jsonb))
      with ordinality as movement (cause, needs_funds, legs, place)
    order by cause, place
  ),
  -- 2. Insert the movements. A cause that is already booked returns no row, so the later steps skip it.
  claimed as (
    insert into movements (cause) select cause from wanted order by place
    on conflict (cause) do nothing
    returning id, cause
  ),
  -- 3. Unpack the postings of the new movements, and number them within each account. Only a debit needs funds.
  new_postings as (
    select claimed.id as movement_id, cause, posting.*,
      coalesce((posting.entry ->> 'id')::uuid, gen_random_uuid()) as transaction_id,
      wanted.needs_funds and posting.amount_cents < 0 as needs_funds,
      row_number() over (partition by posting.account_id order by wanted.place) as place_in_account
    from claimed
    join wanted using (cause)
    cross join jsonb_to_recordset(wanted.legs) as posting (account_id uuid, bank_account text, amount_cents bigint, entry jsonb)
  ),
  -- 4. Insert the postings. A trigger checks that those of each movement sum to zero.
  posted as (
    insert into postings (movement_id, account_id, bank_account, amount_cents)
    select movement_id, account_id, bank_account, amount_cents from new_postings
  ),
  -- 5. Insert a transaction for each posting on a customer's account. The entry overrides the default dates, but not
  -- the columns that the ledger sets. A reversal finds its original in the ledger, or among the new postings.
  listed as (
    insert into transactions
    select listing.*
    from new_postings
    cross join lateral (
      select id, last_sequence, moment + clock_offset_ms * interval '1 millisecond' as now
      from accounts where id = new_postings.account_id limit 1
    ) as account
    cross join jsonb_populate_record(
      null::transactions,
      jsonb_build_object(
        'booking_date', account.now,
        'valuta_date', coalesce((new_postings.entry ->> 'booking_date')::timestamptz, account.now)
      ) || new_postings.entry || jsonb_build_object(
        'id', new_postings.transaction_id,
        'account_id', account.id,
        'movement_id', new_postings.movement_id,
        'created_at', moment,
        'amount_cents', new_postings.amount_cents,
        'sequence', account.last_sequence + new_postings.place_in_account,
        'reverses_id', case when new_postings.entry ? 'reverses_cause' then coalesce(
          transaction_for(new_postings.entry ->> 'reverses_cause', account.id),
          (select transaction_id from new_postings as original
            where original.cause = new_postings.entry ->> 'reverses_cause' and original.account_id = account.id limit 1)
        ) end
      )
    ) as listing
  ),
  -- 6. Sum the postings of each customer's account.
  totals as (
    select account_id, sum(amount_cents) as amount_cents, count(*) as entries, bool_or(needs_funds) as needs_funds
    from new_postings where account_id is not null group by account_id
  ),
  -- 7. Update the balances. A debit that needs funds is refused on a locked account. It also resets the imposed debt,
  -- so that accounts_no_overdraft refuses it unless it is covered. Other postings record any shortfall as imposed debt.
  changed as (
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
  -- 8. Return the accounts whose subscribers must be notified.
  select id from changed where listened_until > now();
end $$;
--> statement-breakpoint
-- From src/core/ledger/events.sql
create or replace function emit_transaction_created() returns trigger
language plpgsql as $$
begin
  insert into events (type, customer_id, subject_id)
  select 'transaction.created', account_id, id::text from added order by account_id, sequence;
  return null;
end $$;
--> statement-breakpoint
-- From src/core/messaging/limit-sms.sql
-- Refuses an SMS over a budget's hourly limit, and gives the seconds to wait as the detail.
-- The lock stops parallel requests from passing the limit together.
create or replace function limit_sms_of_budget(customer uuid, budget_name text, per_hour integer) returns void
language plpgsql as $$
declare
  frees_at timestamptz;
begin
  perform pg_advisory_xact_lock(hashtextextended('sms ' || customer, 0));

  select created_at + interval '1 hour' into frees_at
  from messages
  where customer_id = customer and budget = budget_name and created_at > now() - interval '1 hour'
  order by created_at desc
  offset per_hour - 1 limit 1;

  if found then
    perform refuse('sms_per_hour', ceil(extract(epoch from frees_at - now()))::text);
  end if;
end $$;
--> statement-breakpoint
-- From src/core/messaging/queue-message.sql
-- Puts a message in the outbox in the customer's language, and returns its id. `texts` has the keys `de` and `en`.
-- It returns null, and queues nothing, if the customer already has a message with this `once_key`.
-- `NewMessage` in outbox.ts explains the arguments. SQL needs only the first two, and sometimes `once_key`.
create or replace function queue_message(
  customer uuid, texts jsonb, once_key text default null, channel text default 'PUSH_OR_SMS',
  ttl_seconds integer default null, is_code boolean default false, inbox_code text default null,
  is_delivered boolean default false, budget text default null, mobile_number text default null
) returns bigint
language plpgsql as $$
declare
  is_german boolean := exists (select from customers where id = customer and language ~* '^\s*de\s*($|[-_])');
  message_id bigint;
begin
  insert into messages (
    customer_id, channel, body, needs_bank_name, is_alert, once_key, code, expires_at, sent_at, next_attempt_at,
    budget, mobile_number
  ) values (
    customer,
    case when channel = 'SMS' then 'SMS' else 'PUSH' end,
    texts ->> case when is_german then 'de' else 'en' end,
    true,
    channel <> 'PUSH' and not is_code,
    once_key,
    inbox_code,
    now() + make_interval(secs => ttl_seconds),
    case when is_delivered then now() end,
    case when not is_delivered then now() end,
    budget,
    mobile_number
  )
  on conflict do nothing
  returning id into message_id;

  -- A push message leaves straight after the commit. `queueMessage` starts an SMS itself, with quicker retries.
  if message_id is not null and channel <> 'SMS' then
    perform follow_up('push', message_id::text);
  end if;
  return message_id;
end $$;
--> statement-breakpoint
-- From src/core/messaging/queue-message.sql
-- Queues an alert whose text a routine was given. The text is `{de, en}` as JSON, or plain English from release 0.1.0.
create or replace function queue_push(customer uuid, message_body text) returns void
language plpgsql as $$
begin
  if starts_with(message_body, '{') then
    perform queue_message(customer, message_body::jsonb);
  else
    perform queue_message(customer, jsonb_build_object('de', message_body, 'en', message_body));
  end if;
end $$;
--> statement-breakpoint
-- From src/domains/auth/events.sql
-- Tells whether a second factor of the grant still stands. Removing a device ends what it has confirmed.
create or replace function is_still_confirmed(given grants) returns boolean
language sql stable as $$
  select exists (
    select from unnest(given.confirming_devices) as device
    where device is null or exists (select from devices where id = device)
  )
$$;
--> statement-breakpoint
-- From src/domains/auth/events.sql
-- Tells whether a client may see an event now. It needs a confirmed grant from before the event, with the event's scope.
create or replace function client_may_see(client text, event events) returns boolean
language sql stable as $$
  select coalesce(event.client_id = client, false) or exists (
    select from grants join clients on clients.id = grants.client_id
    where grants.customer_id = event.customer_id and grants.client_id = client
      and grants.confirmed_at <= event.created_at and grants.expires_at > now() and is_still_confirmed(grants)
      and event_scope(event.type) = any (grants.scopes) and event_scope(event.type) = any (clients.scopes)
  )
$$;
--> statement-breakpoint
-- From src/domains/auth/events.sql
-- A grant that has expired was not revoked. A client learns only of a grant that was confirmed, as with any other event.
create or replace function emit_grant_revoked() returns trigger
language plpgsql as $$
begin
  perform emit_event(
    'grant.revoked', old.customer_id, old.id::text,
    jsonb_build_object('clientId', old.client_id, 'reason', tg_argv[0]),
    case when old.confirmed_at is not null then old.client_id end
  );
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/auth/events.sql
-- A grant that has lost its last second factor is unconfirmed again, so that a new one does not open the time between.
create or replace function unconfirm_grants() returns trigger
language plpgsql as $$
begin
  -- The lock makes two removals at once see each other.
  perform from grants where customer_id = old.customer_id and old.id = any (confirming_devices)
  order by id for no key update;

  update grants set confirmed_at = null, confirming_devices = '{}'
  where customer_id = old.customer_id and old.id = any (confirming_devices) and not is_still_confirmed(grants);
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/cards/events.sql
-- A change counts unless it only raises the count of wrong activation tokens.
create or replace function emit_card_event() returns trigger
language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    perform emit_event('card.created', new.account_id, new.id::text, jsonb_build_object('status', new.status));
  elsif to_jsonb(new) - 'wrong_tokens' <> to_jsonb(old) - 'wrong_tokens' then
    perform emit_event('card.updated', new.account_id, new.id::text, jsonb_build_object('status', new.status));
  end if;
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/cards/events.sql
create or replace function emit_card_payment_decided() returns trigger
language plpgsql as $$
begin
  perform emit_event(
    case when new.decline_reason is null then 'card_payment.authorized' else 'card_payment.declined' end,
    new.account_id, new.id::text,
    jsonb_build_object('status', new.status, 'cardId', new.card_id, 'reason', new.decline_reason)
  );
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/cards/events.sql
create or replace function emit_fraud_case_opened() returns trigger
language plpgsql as $$
begin
  perform emit_event('fraud_case.opened', new.account_id, new.id::text, jsonb_build_object(
    'status', new.resolution, 'cardId', new.card_id
  ));
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/cards/network/authorize.sql
-- Approves or declines a card payment. It holds the locks of the card and its account, so nothing can change between a
-- check and the reservation.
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

  -- A repeated reference gets the earlier decision.
  return query select * from authorizations where card_id = card.id and reference = payment.reference;
  if found then
    return;
  end if;

  -- Lock the account, and date the payment by its banking clock. A reservation lasts ten days.
  select * into payer from accounts where id = card.account_id for no key update;
  payment.account_id := payer.id;
  payment.authorized_at := banking_now(payer.clock_offset_ms);
  payment.expires_at := payment.authorized_at + interval '240 hours';
  payment.refunded_cents := 0;

  -- The first reason that applies declines the payment.
  payment.decline_reason := case
    when card.status <> 'ACTIVE' or card.expires_at <= payment.authorized_at or payer.locked_at is not null then 'CARD_NOT_ACTIVE'
    when payment.channel = 'CONTACTLESS' and not card.contactless_enabled then 'CONTACTLESS_DISABLED'
    when (asked ->> 'suspected_fraud')::boolean and coalesce(card.whitelisted_until <= payment.authorized_at, true) then 'FRAUD_SUSPECTED'
    when not is_within_limits(card, payment.channel = 'ONLINE', payment.amount_cents, payment.authorized_at) then 'LIMIT_EXCEEDED'
    when payer.balance_cents - payer.reserved_cents < payment.amount_cents then 'INSUFFICIENT_FUNDS'
  end;
  payment.status := case when payment.decline_reason is null then 'RESERVED' else 'DECLINED' end;

  -- An approved payment reserves its money. A suspected one joins the card's open fraud case, or else opens a case and
  -- sends the customer a message.
  if payment.decline_reason is null then
    perform reserve_funds(payment.id, payer.id, payment.amount_cents);
  elsif payment.decline_reason = 'FRAUD_SUSPECTED' then
    select id into payment.fraud_case_id from fraud_cases where card_id = card.id and resolution = 'PENDING';
    if not found then
      insert into fraud_cases (id, card_id, account_id, expires_at)
      values (gen_random_uuid(), card.id, payer.id, payment.authorized_at + interval '30 minutes')
      returning id into payment.fraud_case_id;
      perform queue_push(payer.id, fraud_notice);
    end if;
  end if;

  -- Store the decision, even if the payment was declined.
  return query insert into authorizations select payment.* returning *;
end $$;
--> statement-breakpoint
-- From src/domains/clearing/direct-debits.sql
-- Books direct debits in order. If the account cannot cover one, it also books the return and a fee, and tells the customer.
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
      perform queue_push(payer.id, debit ->> 'notice');
      return query select charge_fee(
        payer.id, 'DIRECT_DEBIT_RETURN', (prices()).direct_debit_return_cents, debit #>> '{collection,cause}', (debit ->> 'return_id')::uuid
      );
    end if;
  end loop;
end $$;
--> statement-breakpoint
-- From src/domains/clearing/events.sql
create or replace function emit_bank_entry_unmatched() returns trigger
language plpgsql as $$
begin
  insert into events (type, subject_id, data)
  select 'bank_entry.unmatched', id::text, jsonb_build_object('status', status)
  from added where status = 'UNMATCHED' order by sequence;
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/customers/events.sql
-- A new password is no change to the profile, and no client is told of it.
create or replace function emit_profile_updated() returns trigger
language plpgsql as $$
begin
  if to_jsonb(new) - 'password_hash' <> to_jsonb(old) - 'password_hash' then
    perform emit_event('customer.updated', new.id, new.id::text);
  end if;
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/customers/events.sql
create or replace function emit_lock_changed() returns trigger
language plpgsql as $$
begin
  perform emit_event('customer.updated', new.id, new.id::text, jsonb_build_object(
    'status', case when new.locked_at is null then 'UNLOCKED' else 'LOCKED' end
  ));
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/events.sql
-- A change counts unless it touches only columns that no caller sees.
create or replace function emit_transfer_updated() returns trigger
language plpgsql as $$
begin
  if to_jsonb(new) - '{version,retry_at}'::text[] <> to_jsonb(old) - '{version,retry_at}'::text[] then
    perform emit_event('transfer.updated', new.account_id, new.id::text, jsonb_build_object(
      'status', new.status, 'transferType', new.type, 'batchId', new.batch_id
    ));
  end if;
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/events.sql
create or replace function emit_payment_created() returns trigger
language plpgsql as $$
begin
  insert into events (type, customer_id, subject_id, data)
  select 'payment.created', account_id, id::text, jsonb_build_object('status', status, 'transferId', transfer_id)
  from added order by sequence;
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/events.sql
-- The event follows the payment, because each run of a standing order can come back.
create or replace function emit_transfer_returned() returns trigger
language plpgsql as $$
begin
  perform emit_event('transfer.returned', new.account_id, new.transfer_id::text, jsonb_build_object(
    'status', new.status, 'paymentId', new.id,
    'transferType', (select type from transfers where id = new.transfer_id)
  ));
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/payments/tell-of-returns.sql
-- Tells customers of the payments that are about to be marked as returned. The caller holds the payments' locks.
-- A batch gets one message on each day of the banking clock, about the first of its transfers to come back that day.
create or replace function tell_of_returns(returned jsonb) returns void
language plpgsql as $$
declare
  item record;
begin
  for item in
    select distinct on (once_key) payments.account_id, given.texts, transfers.batch_id, coalesce(
      'batch/' || transfers.batch_id || '/returned/'
        || to_char(banking_now(accounts.clock_offset_ms) at time zone 'Europe/Berlin', 'YYYY-MM-DD'),
      'payment/' || payments.id || '/returned'
    ) as once_key
    from jsonb_to_recordset(returned) as given (id uuid, texts jsonb)
    join payments on payments.id = given.id and payments.status <> 'RETURNED'
    join transfers on transfers.id = payments.transfer_id
    join accounts on accounts.id = payments.account_id
    order by once_key, transfers.sequence
  loop
    if item.batch_id is not null then
      item.texts := jsonb_build_object(
        'de', (item.texts ->> 'de') || ' Bitte prüfen Sie die Sammelüberweisung: Weitere Rückgaben daraus melden wir heute nicht.',
        'en', (item.texts ->> 'en') || ' Please check its batch: we will not report other returns from it today.'
      );
    end if;
    perform queue_message(item.account_id, item.texts, item.once_key);
  end loop;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/schedule/run-orders.sql
-- Runs a slice of due orders that run-due-orders.ts has planned, and returns one row for each order that it tried.
-- `woken` lists the accounts whose subscribers the caller must notify.
create or replace function run_orders(runs jsonb) returns table (order_id uuid, failure text, woken uuid[])
language plpgsql as $$
declare
  run jsonb;
  payer accounts;
  is_paid boolean;
  outcome jsonb;
begin
  -- Take all locks first, in the usual order: the orders by id, and then the accounts that they book on.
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

    -- Skip the order if another run, a cancellation or an amendment has changed it since it was planned.
    select accounts.* into payer from transfers join accounts on accounts.id = account_id
    where transfers.id = order_id and version = (run ->> 'version')::integer;
    continue when not found;

    begin
      -- Pay the order if the account is unlocked and covers it. Otherwise send the customer a message that says why
      -- not.
      is_paid := payer.locked_at is null and payer.balance_cents - payer.reserved_cents >= (run ->> 'amount_cents')::bigint;
      if is_paid then
        woken := array(select book(jsonb_build_array(run -> 'movement')));
        perform record_payments(run -> 'payments');
      else
        perform emit_event('order.failed', payer.id, order_id::text, jsonb_build_object(
          'status', run #>> '{if_unpaid,status}',
          'transferType', (select type from transfers where id = order_id),
          'reason', case when payer.locked_at is null then 'INSUFFICIENT_FUNDS' else 'ACCOUNT_LOCKED' end
        ));
        perform queue_push(payer.id, run ->> case when payer.locked_at is null then 'unfunded_notice' else 'locked_notice' end);
      end if;

      -- Advance the schedule to the outcome that was planned for this case.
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
      -- Postgres has rolled back this order alone. Delay its next attempt, so that it does not hold up the other
      -- orders.
      failure := sqlstate;
      woken := '{}';
      update transfers set retry_at = now() + interval '10 minutes' where id = order_id;
    end;
    return next;
  end loop;
end $$;
--> statement-breakpoint
-- From src/domains/webhooks/events.sql
create or replace function emit_webhook_disabled() returns trigger
language plpgsql as $$
begin
  perform emit_event('webhook.disabled', null, new.id::text, jsonb_build_object('status', new.status), new.client_id);
  return null;
end $$;
--> statement-breakpoint
-- From src/domains/webhooks/queue-deliveries.sql
-- Queues each new event for the webhooks that want it and may see it, and asks for their senders to be started.
create or replace function queue_deliveries() returns trigger
language plpgsql as $$
declare
  webhook uuid;
begin
  if not exists (select from webhooks where status = 'ENABLED') then
    return null;
  end if;

  for webhook in
    with candidates as (
      -- The operator's webhooks get every event.
      select added::events as event, webhooks.id, webhooks.types, webhooks.status
      from added join webhooks on webhooks.client_id is null
      union all
      -- A client's webhooks are found through the customer's grants, so that other clients cost nothing.
      select added::events, webhooks.id, webhooks.types, webhooks.status
      from added
      cross join lateral (
        select client_id from grants where customer_id = added.customer_id union select added.client_id
      ) as client
      join webhooks on webhooks.client_id = client.client_id
      where client_may_see(client.client_id, added::events)
    ), queued as (
      insert into webhook_deliveries (webhook_id, event_id)
      select id, (event).id from candidates
      where status = 'ENABLED' and case
        when (event).type = 'webhook.test' then (event).subject_id = id::text
        else types is null or (event).type = any (types)
      end
      order by (event).sequence
      returning webhook_id
    )
    -- The list of follow-ups is bounded, so the operator's webhooks come first.
    select id from webhooks where id in (select webhook_id from queued) order by client_id nulls first
  loop
    perform follow_up('webhook', webhook::text);
  end loop;
  return null;
end $$;
--> statement-breakpoint
-- From src/platform/follow-ups.sql
-- Asks the Worker to start some work once this transaction has committed. follow-ups.ts lists the kinds.
-- Cron must also find the same work, because the list holds only 100 ids of a kind and the Worker can die.
create or replace function follow_up(kind text, id text) returns void
language plpgsql as $$
declare
  list text := coalesce(current_setting('kontor.follow_ups', true), '');
  item text := ' ' || kind || ':' || id || ' ';
begin
  if position(item in list) = 0 and regexp_count(list, ' ' || kind || ':') < 100 then
    perform set_config('kontor.follow_ups', list || item, true);
  end if;
end $$;
--> statement-breakpoint
-- From src/core/ledger/below-zero.sql
create or replace trigger accounts_tell_of_balance_below_zero
after update of balance_cents on accounts
for each row when (old.balance_cents >= 0 and new.balance_cents < 0) execute function tell_of_balance_below_zero();
--> statement-breakpoint
-- From src/core/ledger/events.sql
create or replace trigger transactions_emit_transaction_created
after insert on transactions referencing new table as added
for each statement execute function emit_transaction_created();
--> statement-breakpoint
-- From src/core/ledger/invariants.sql
create or replace trigger transactions_append_only
before delete or truncate or update of
  id, account_id, movement_id, sequence, amount_cents, type, booking_date, valuta_date, created_at,
  name, iban, purpose, e2e_id, mandate_number, foreign_currency, original_amount, ultimate_party, creditor_id, structured_reference
on transactions
for each statement execute function refuse_change();
--> statement-breakpoint
-- From src/core/ledger/invariants.sql
-- These two columns can be filled in once, because 0.1.0 booked transactions without them.
create or replace trigger transactions_origin_set_once
before update of reverses_id, purchased_at on transactions
for each row when (
  (old.reverses_id is not null and old.reverses_id is distinct from new.reverses_id)
  or (old.purchased_at is not null and old.purchased_at is distinct from new.purchased_at)
) execute function refuse_change();
--> statement-breakpoint
-- From src/domains/auth/events.sql
create or replace trigger grants_emit_grant_revoked
after delete on grants
for each row when (old.customer_id is not null and old.expires_at > now()) execute function emit_grant_revoked();
--> statement-breakpoint
-- From src/domains/auth/events.sql
create or replace trigger grants_emit_confirmation_revoked
after update of confirmed_at on grants
for each row when (old.confirmed_at is not null and new.confirmed_at is null and old.expires_at > now())
execute function emit_grant_revoked('DEVICE_REMOVED');
--> statement-breakpoint
-- From src/domains/auth/events.sql
create or replace trigger devices_unconfirm_grants
after delete on devices
for each row execute function unconfirm_grants();
--> statement-breakpoint
-- From src/domains/cards/events.sql
create or replace trigger cards_emit_card_event
after insert or update on cards
for each row execute function emit_card_event();
--> statement-breakpoint
-- From src/domains/cards/events.sql
create or replace trigger authorizations_emit_card_payment_decided
after insert on authorizations
for each row execute function emit_card_payment_decided();
--> statement-breakpoint
-- From src/domains/cards/events.sql
create or replace trigger fraud_cases_emit_fraud_case_opened
after insert on fraud_cases
for each row execute function emit_fraud_case_opened();
--> statement-breakpoint
-- From src/domains/clearing/events.sql
create or replace trigger bank_entries_emit_bank_entry_unmatched
after insert on bank_entries referencing new table as added
for each statement execute function emit_bank_entry_unmatched();
--> statement-breakpoint
-- From src/domains/customers/events.sql
create or replace trigger customers_emit_profile_updated
after update on customers
for each row execute function emit_profile_updated();
--> statement-breakpoint
-- From src/domains/customers/events.sql
create or replace trigger accounts_emit_lock_changed
after update of locked_at on accounts
for each row when ((new.locked_at is null) <> (old.locked_at is null)) execute function emit_lock_changed();
--> statement-breakpoint
-- From src/domains/transfers/events.sql
create or replace trigger transfers_emit_transfer_updated
after update on transfers
for each row execute function emit_transfer_updated();
--> statement-breakpoint
-- From src/domains/transfers/events.sql
create or replace trigger payments_emit_payment_created
after insert on payments referencing new table as added
for each statement execute function emit_payment_created();
--> statement-breakpoint
-- From src/domains/transfers/events.sql
create or replace trigger payments_emit_transfer_returned
after update of status on payments
for each row when (new.status = 'RETURNED' and old.status <> 'RETURNED') execute function emit_transfer_returned();
--> statement-breakpoint
-- From src/domains/webhooks/events.sql
create or replace trigger webhooks_emit_webhook_disabled
after update of status on webhooks
for each row when (new.status = 'FAILED' and old.status <> 'FAILED') execute function emit_webhook_disabled();
--> statement-breakpoint
-- From src/domains/webhooks/queue-deliveries.sql
create or replace trigger events_queue_deliveries
after insert on events referencing new table as added
for each statement execute function queue_deliveries();
