-- Custom SQL migration file, put your code below! --
--> statement-breakpoint
set local check_function_bodies = off;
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
    select claimed.id as movement_id, posting.*,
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
  -- 5. Insert a transaction for each posting on a customer's account. The entry overrides the default id and dates,
  -- but not the columns that the ledger sets.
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
        'id', gen_random_uuid(),
        'booking_date', account.now,
        'valuta_date', coalesce((new_postings.entry ->> 'booking_date')::timestamptz, account.now)
      ) || new_postings.entry || jsonb_build_object(
        'account_id', account.id,
        'movement_id', new_postings.movement_id,
        'created_at', moment,
        'amount_cents', new_postings.amount_cents,
        'sequence', account.last_sequence + new_postings.place_in_account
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
-- From src/core/messaging/queue-push.sql
-- Queues a push message from an SQL routine. It is sent straight after the commit, and cron retries it.
create or replace function queue_push(customer uuid, message_body text) returns void
language plpgsql as $$
declare
  message_id bigint;
begin
  insert into messages (customer_id, channel, body) values (customer, 'PUSH', message_body) returning id into message_id;
  perform follow_up('push', message_id::text);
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
      return query select charge_fee(
        payer.id, 'DIRECT_DEBIT_RETURN', (prices()).direct_debit_return_cents, debit #>> '{collection,cause}', (debit ->> 'return_id')::uuid
      );
      perform queue_push(payer.id, debit ->> 'notice');
    end if;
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
-- From src/platform/follow-ups.sql
-- Asks the Worker to start some work once this transaction has committed. follow-ups.ts lists the kinds.
-- Cron must also find the same work, because the list holds only 25 ids of a kind and the Worker can die.
create or replace function follow_up(kind text, id text) returns void
language plpgsql as $$
declare
  list text := coalesce(current_setting('kontor.follow_ups', true), '');
  item text := ' ' || kind || ':' || id || ' ';
begin
  if position(item in list) = 0 and regexp_count(list, ' ' || kind || ':') < 25 then
    perform set_config('kontor.follow_ups', list || item, true);
  end if;
end $$;
