-- A line is an amount of one kind, on one account and day. For each account, these add up:
--
--   opening balance + LEDGER + each DifferenceKind + the unexplained rest = the bank's balance
--
-- The other kinds are ENTRIES (what the bank has reported), CLOSING (its balance), UNBALANCED (a statement that does
-- not add up), and the ledger's own account names. The account '' stands for the first clearing account.

create or replace function berlin_day(moment timestamptz) returns date
language sql immutable as $$
  select (moment at time zone 'Europe/Berlin')::date
$$;

-- Returns how much the ledger has posted into the partner bank under these causes.
create or replace function posted_to_bank(variadic causes text[]) returns bigint
language plpgsql stable as $$
begin
  return (
    select coalesce(-sum((
      select sum(amount_cents) from postings where movement_id = movements.id and bank_account = 'partner_bank'
    )), 0)
    from movements where cause = any (causes)
  );
end $$;

-- Ranks an account by how likely it holds real money. It returns null for a virtual one, which is any customer's
-- account that is not registered while another account is.
create or replace function rank_of_account(wanted text) returns integer
language plpgsql stable as $$
begin
  return case
    when exists (select from clearing_accounts where iban = wanted) then 1
    when not exists (select from accounts where iban = wanted) then 2
    when not exists (select from clearing_accounts) then 3
  end;
end $$;

-- Returns the bank's balance at the end of a day, or null if no statement gives it.
create or replace function closing_balance(wanted text, wanted_day date) returns bigint
language plpgsql stable as $$
begin
  return (
    select closing_cents from bank_statements
    where account = wanted and kind = 'STATEMENT' and last_day = wanted_day and closing_cents is not null
    order by number desc nulls last, period_end desc nulls last, length(page) desc nulls last, page desc, sequence desc
    limit 1
  );
end $$;

-- Compares each bank entry of a day with what the ledger has posted for it.
create or replace function lines_of_entries(wanted_day date) returns setof reconciliation_items
language plpgsql stable as $$
begin
  return query
  -- 1. Find each entry's postings, and the real accounts that report it. The first of those is the one it counts on.
  with entry as materialized (
    -- An entry on no statement stands for a booking by hand, which is an item of its own.
    select id, status, case when statement_id is null then 0 else amount_cents end as amount_cents, duplicate_of_id,
      concat_ws(': ', name, purpose, note) as description,
      posted_to_bank('bank-entry/' || id, 'bank-entry/' || id || '/returned') as posted,
      case
        when status <> 'MATCHED' then null
        when amount_cents < 0 then (select sum(posted_to_bank('payment/' || id || '/settled')) from payments where debit_entry_id = own.id)
        else (select sum(posted_to_bank('payment/' || id || '/returned')) from payments where return_entry_id = own.id)
      end::bigint as paid,
      array(
        select own.account union
        select (select account from bank_statements where id = statement_id and account is not null)
        from bank_statement_entries where entry_id in (own.id, own.parent_id)
        order by 1
      ) as printed_on
    from bank_entries as own
    where day = wanted_day and status not in ('DIVIDED', 'DUPLICATE')
  ),
  placed as materialized (
    select printed_on, array(
      select account from unnest(printed_on) as account, rank_of_account(account) as rank where rank is not null order by rank, account
    ) as accounts
    from (select distinct printed_on from entry) as printings
  ),
  -- 2. Name the reason for any difference. A booked entry has none, so a wrong posting ends up unexplained.
  judged as (
    select entry.*, accounts, coalesce(accounts[1], '') as account, posted + coalesce(paid, 0) as ledger_cents,
      case
        when status = 'UNMATCHED' and duplicate_of_id is not null then 'POSSIBLE_DUPLICATE'
        when status in ('UNMATCHED', 'DISMISSED', 'RETURN_DUE') then status
        -- A refund is posted under its direct debit, and so cancels out only with the entry that returns the money.
        when status = 'RETURNED' or (status = 'MATCHED' and paid is null) then 'RETURN'
      end as kind
    from entry join placed using (printed_on)
  )
  select null, wanted_day, account, line.kind, sum(line.cents)::bigint, null::uuid, null::uuid, null
  from judged, lateral (values
    ('LEDGER', ledger_cents),
    ('ENTRIES', case when judged.kind = 'POSSIBLE_DUPLICATE' then 0 else amount_cents end),
    ('RETURN', case when judged.kind = 'RETURN' then amount_cents - ledger_cents else 0 end)
  ) as line (kind, cents)
  where line.cents <> 0 group by account, line.kind

  union all
  select null, wanted_day, other, line_kind, sum(amount_cents)::bigint, null, null, null
  from judged, unnest(accounts[2:]) as other, unnest(array['ENTRIES', 'ON_OTHER_ACCOUNT']) as line_kind
  group by other, line_kind

  union all
  select id::text, wanted_day, account, kind, amount_cents - ledger_cents, id, null, description
  from judged where kind <> 'RETURN';
end $$;

-- Sums the postings that were recorded on a day, and lists those that no bank entry accounts for.
create or replace function lines_of_postings(wanted_day date) returns setof reconciliation_items
language plpgsql stable as $$
begin
  return query
  with posting as materialized (
    select movements.id, cause, split_part(cause, '/', 1) as source, bank_account, amount_cents
    from movements, lateral (
      select bank_account, amount_cents from postings where movement_id = movements.id and bank_account is not null offset 0
    ) as own
    where recorded_at >= wanted_day::timestamp at time zone 'Europe/Berlin'
      and recorded_at < (wanted_day + 1)::timestamp at time zone 'Europe/Berlin'
  ),
  item as (
    select 'booking/' || id as id, 'BOOKED_BY_HAND' as kind, amount_cents as cents, null::uuid as payment_id,
      (select concat_ws(': ', name, purpose) from transactions where movement_id = posting.id limit 1) as description
    from posting where bank_account = 'partner_bank' and source = 'external'

    union all
    select 'sample/' || wanted_day, 'BOOKED_BY_HAND', sum(amount_cents)::bigint, null, 'Generated history'
    from posting where bank_account = 'partner_bank' and source = 'sample' having count(*) > 0

    -- The debit and the refund of a rejected payment cancel out. A payment that was never sent is on no statement.
    union all
    select 'payment/' || payment.id || '/' || wanted_day,
      case when payment.sent_e2e_id is null then 'BOOKED_BY_HAND' else 'IN_TRANSIT' end,
      sum(posting.amount_cents)::bigint, payment.id,
      case when sum(posting.amount_cents) > 0 then 'Settled' else 'Refunded' end || ' without a bank entry: ' || payment.recipient
    from posting, lateral (
      select id, recipient, sent_e2e_id, case when posting.cause like '%/settled' then debit_entry_id else return_entry_id end as entry_id
      from payments where id = substring(posting.cause from '^payment/([0-9a-f-]{36})/(?:settled|returned)$')::uuid offset 0
    ) as payment
    where bank_account = 'partner_bank' and source = 'payment'
      and (select status from bank_entries where id = payment.entry_id) is distinct from 'MATCHED'
    group by payment.id, payment.recipient, payment.sent_e2e_id having sum(posting.amount_cents) <> 0
  )
  select null, wanted_day, '', bank_account, sum(amount_cents)::bigint, null::uuid, null::uuid, null from posting group by bank_account
  union all
  select null, wanted_day, '', 'LEDGER', -sum(cents)::bigint, null, null, null from item having count(*) > 0
  union all
  select id, wanted_day, '', kind, cents, null, payment_id, coalesce(description, '') from item;
end $$;

-- Lists the closing balances of a day, and its statements that do not add up and have not been corrected.
create or replace function lines_of_statements(wanted_day date) returns setof reconciliation_items
language plpgsql stable as $$
begin
  return query
  with statement as materialized (select * from bank_statements where last_day = wanted_day and kind = 'STATEMENT')
  select null, wanted_day, account, 'CLOSING', closing_balance(account, wanted_day), null::uuid, null::uuid, null
  from (select distinct account from statement where closing_cents is not null) as reported
  where rank_of_account(account) is not null

  union all
  select 'statement/' || id, wanted_day, account, 'UNBALANCED', closing_cents - opening_cents - entries_cents, null, null, name
  from statement as own
  where opening_cents + entries_cents <> closing_cents
    and not exists (select from closed_items where day = wanted_day and account = own.account)
    and not exists (
      select from statement
      where (account, name, page) is not distinct from (own.account, own.name, own.page)
        and sequence > own.sequence and opening_cents + entries_cents = closing_cents
    );
end $$;

-- Returns all lines of the days. A closed item is no item any more, and counts under the kind that it was closed as.
create or replace function reconciliation_lines(days date[]) returns setof reconciliation_items
language plpgsql stable as $$
begin
  return query
  select case when closed.kind is null then line.item_id end, line.day, line.account, coalesce(closed.kind, line.kind),
    line.cents, line.entry_id, line.payment_id, line.description
  from unnest(days) as wanted_day
  cross join lateral (
    select * from lines_of_entries(wanted_day)
    union all select * from lines_of_postings(wanted_day)
    union all select * from lines_of_statements(wanted_day)
  ) as line
  left join lateral (select kind from closed_items where id = line.item_id offset 0) as closed on true

  union all
  select null, day, account, kind, amount_cents, null, null, null from closed_items where day = any (days) and account is not null;
end $$;
