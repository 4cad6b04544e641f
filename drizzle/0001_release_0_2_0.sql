-- Custom SQL migration file, put your code below! --
--> statement-breakpoint
set local check_function_bodies = off;
--> statement-breakpoint
-- From src/platform/follow-ups.sql
-- Asks the Worker to start some work once this transaction has committed. follow-ups.ts lists the kinds.
-- The list is bounded and the Worker can die, so cron must find the same work by itself.
create or replace function follow_up(kind text, id text) returns void
language plpgsql as $$
declare
  list text := coalesce(current_setting('kontor.follow_ups', true), '');
  item text := kind || ':' || id || ' ';
begin
  if position(item in list) = 0 and regexp_count(list, kind || ':') < 25 then
    perform set_config('kontor.follow_ups', list || item, true);
  end if;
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
      perform queue_push(payer.id, fraud_notice);
    end if;
  end if;

  return query insert into authorizations select payment.* returning *;
end $$;
--> statement-breakpoint
-- From src/domains/clearing/direct-debits.sql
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
      perform queue_push(payer.id, debit ->> 'notice');
    end if;
  end loop;
end $$;
--> statement-breakpoint
-- From src/domains/transfers/schedule/run-orders.sql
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
        perform queue_push(payer.id, run ->> case when payer.locked_at is null then 'unfunded_notice' else 'locked_notice' end);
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
