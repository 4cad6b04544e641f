-- Runs first in a request's first batch, so that a revoked token reads and writes nothing.
create or replace function require_grant(grant_id uuid, confirming_device uuid) returns void
language plpgsql stable as $$
begin
  if not exists (select from grants where id = grant_id) then
    perform refuse('grant_revoked');
  end if;
  if confirming_device is not null then
    if not exists (select from devices where id = confirming_device) then
      perform refuse('grant_revoked');
    end if;
  end if;
end $$;

-- A revoked grant loses its waiting challenges, and the sockets of its account check their grants.
create or replace function act_on_revocation() returns trigger
language plpgsql as $$
begin
  update challenges set expires_at = now() - interval '1 second'
  where customer_id = old.customer_id and asker_id = old.id and status = 'PENDING' and expires_at > now();
  perform follow_up('revocation', old.customer_id::text);
  return null;
end $$;

create or replace trigger grants_act_on_revocation
after delete on grants
for each row when (old.customer_id is not null and old.expires_at > now()) execute function act_on_revocation();
