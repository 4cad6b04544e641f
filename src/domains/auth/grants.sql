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
