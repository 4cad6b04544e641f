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
