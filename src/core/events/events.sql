-- Writes one event. A trigger on a table that is filled in bulk inserts into `events` itself.
create or replace function emit_event(
  event_type text, customer uuid, subject text, event_data jsonb default '{}', addressed_client text default null
) returns void
language plpgsql as $$
begin
  insert into events (type, customer_id, subject_id, data, client_id)
  values (event_type, customer, subject, jsonb_strip_nulls(event_data), addressed_client);
end $$;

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
