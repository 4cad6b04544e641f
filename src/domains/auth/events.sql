-- Tells whether a second factor of the grant still stands. Removing a device ends what it has confirmed.
create or replace function is_still_confirmed(given grants) returns boolean
language sql stable as $$
  select exists (
    select from unnest(given.confirming_devices) as device
    where device is null or exists (select from devices where id = device)
  )
$$;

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

-- A grant that has expired was not revoked. A client learns only of a grant that was confirmed, as with any other event.
create or replace function emit_grant_revoked() returns trigger
language plpgsql as $$
begin
  perform emit_event(
    'grant.revoked', old.customer_id, old.id::text,
    jsonb_build_object('clientId', old.client_id, 'reason', nullif(current_setting('kontor.revocation_reason', true), '')),
    case when old.confirmed_at is not null then old.client_id end
  );
  return null;
end $$;

create or replace trigger grants_emit_grant_revoked
after delete on grants
for each row when (old.customer_id is not null and old.expires_at > now()) execute function emit_grant_revoked();
