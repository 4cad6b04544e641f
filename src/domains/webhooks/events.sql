create or replace function emit_webhook_disabled() returns trigger
language plpgsql as $$
begin
  perform emit_event('webhook.disabled', null, new.id::text, jsonb_build_object('status', new.status), new.client_id);
  return null;
end $$;

create or replace trigger webhooks_emit_webhook_disabled
after update of status on webhooks
for each row when (new.status = 'FAILED' and old.status <> 'FAILED') execute function emit_webhook_disabled();
