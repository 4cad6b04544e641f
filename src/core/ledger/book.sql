-- Returns the time on an account's banking clock.
create or replace function banking_now(clock_offset_ms bigint) returns timestamptz
language sql stable as $$
  select date_trunc('milliseconds', statement_timestamp()) + clock_offset_ms * interval '1 millisecond'
$$;

-- Locks accounts in id order, so that two transfers in opposite directions cannot deadlock.
create or replace function lock_accounts(account_ids uuid[]) returns void
language plpgsql as $$
begin
  perform from accounts where id = any (account_ids) order by id for no key update;
end $$;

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
