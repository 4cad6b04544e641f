-- Cron stores each day's lines. A reader computes only the days that have changed since, so it is never out of date.
-- A booking writes nothing here: its day counts as changed until that day is over.

create or replace function first_unfinished_day() returns date
language plpgsql stable as $$
begin
  return coalesce(
    (select next_day from reconciliation_progress), berlin_day((select min(recorded_at) from movements)), berlin_day(now())
  );
end $$;

create or replace function unstored_days() returns date[]
language plpgsql stable as $$
begin
  return array(
    select day from stale_days
    union select first + ahead from first_unfinished_day() as first, generate_series(0, berlin_day(now()) - first) as ahead
  );
end $$;

-- Stores up to `most` stale days and as many finished ones. It returns false if there were none.
create or replace function store_reconciliation(most integer) returns boolean
language plpgsql set jit = off as $$
declare
  first date;
  next date;
  days date[];
begin
  if not pg_try_advisory_xact_lock(hashtext('store_reconciliation')) then
    return false;
  end if;

  -- A posting has the time at which its transaction began, so a day is finished only an hour after midnight.
  first := first_unfinished_day();
  next := greatest(first, least(first + most, berlin_day(now() - interval '1 hour')));
  days := array(
    (select distinct day from stale_days order by day limit most)
    union select first + ahead from generate_series(0, next - first - 1) as ahead
  );
  if cardinality(days) = 0 then
    return false;
  end if;

  -- The marks go before the lines are read, so a change that commits in between keeps its mark.
  delete from stale_days where day = any (days);
  delete from reconciliation_items where day = any (days);
  with removed as (delete from reconciliation_days where day = any (days) returning *)
  -- A total whose days sum to zero may have no row.
  insert into reconciliation_totals as total (account, kind, cents)
  select account, kind, -sum(cents) from removed where kind <> 'CLOSING' group by account, kind
  on conflict (account, kind) do update set cents = total.cents + excluded.cents;
  delete from reconciliation_totals where cents = 0;

  with line as materialized (select * from reconciliation_lines(days)),
  items as (
    -- An item can move from a day that is still stale.
    insert into reconciliation_items select * from line where item_id is not null
    on conflict (item_id) do update set day = excluded.day, account = excluded.account, kind = excluded.kind, cents = excluded.cents
  ),
  sums as (
    insert into reconciliation_days (day, account, kind, cents)
    select day, account, kind, sum(cents) from line group by day, account, kind returning *
  )
  insert into reconciliation_totals as total (account, kind, cents)
  select account, kind, sum(cents) from sums where kind <> 'CLOSING' group by account, kind
  on conflict (account, kind) do update set cents = total.cents + excluded.cents;

  insert into reconciliation_progress (next_day) values (next) on conflict (id) do update set next_day = next;
  return true;
end $$;

create or replace function mark_days_of_rows() returns trigger
language plpgsql as $$
begin
  insert into stale_days select distinct day from changed;
  return null;
end $$;

create or replace trigger bank_entries_mark_added after insert on bank_entries
referencing new table as changed for each statement execute function mark_days_of_rows();

create or replace trigger bank_entries_mark_old after update on bank_entries
referencing old table as changed for each statement execute function mark_days_of_rows();

create or replace trigger bank_entries_mark_new after update on bank_entries
referencing new table as changed for each statement execute function mark_days_of_rows();

create or replace trigger bank_entries_mark_removed after delete on bank_entries
referencing old table as changed for each statement execute function mark_days_of_rows();

create or replace trigger closed_items_mark_added after insert on closed_items
referencing new table as changed for each statement execute function mark_days_of_rows();

create or replace trigger closed_items_mark_changed after update on closed_items
referencing new table as changed for each statement execute function mark_days_of_rows();

create or replace trigger closed_items_mark_removed after delete on closed_items
referencing old table as changed for each statement execute function mark_days_of_rows();

-- An entry moves to the pooled account when that account's statement repeats it.
create or replace function mark_days_of_printings() returns trigger
language plpgsql as $$
begin
  insert into stale_days select distinct (select day from bank_entries where id = entry_id) from changed;
  return null;
end $$;

create or replace trigger bank_statement_entries_mark after insert on bank_statement_entries
referencing new table as changed for each statement execute function mark_days_of_printings();

create or replace function mark_days_of_statement() returns trigger
language plpgsql as $$
begin
  insert into stale_days select distinct day from unnest(array[old.last_day, new.last_day]) as day where day is not null;
  return null;
end $$;

create or replace trigger bank_statements_mark
after insert or delete or update of kind, last_day, opening_cents, closing_cents, entries_cents on bank_statements
for each row execute function mark_days_of_statement();

-- A payment's postings move from the day on which they were recorded to the day of the entry that reports them.
create or replace function mark_days_of_payments() returns trigger
language plpgsql as $$
begin
  insert into stale_days
  select distinct day
  from (select id, debit_entry_id, return_entry_id from changed except select id, debit_entry_id, return_entry_id from before) as linked,
  lateral (
    select berlin_day(recorded_at) as day from movements
    where cause in ('payment/' || linked.id || '/settled', 'payment/' || linked.id || '/returned')
    union all select day from bank_entries where id in (linked.debit_entry_id, linked.return_entry_id)
  ) as touched;
  return null;
end $$;

create or replace trigger payments_mark_days after update on payments
referencing old table as before new table as changed for each statement execute function mark_days_of_payments();

-- The registered accounts decide which accounts are virtual, on every day.
create or replace function mark_all_days() returns trigger
language plpgsql as $$
begin
  insert into stale_days select day from reconciliation_days union select last_day from bank_statements where last_day is not null;
  return null;
end $$;

create or replace trigger clearing_accounts_mark_days after insert or delete on clearing_accounts
for each row execute function mark_all_days();

-- Release 0.1.0 imported its entries before there were triggers.
insert into stale_days select distinct day from bank_entries;
