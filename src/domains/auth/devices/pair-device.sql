-- Marks a device as paired. It runs after check_code in the same batch, and does nothing if the code was wrong.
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
