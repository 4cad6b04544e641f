-- Queues each new event for the webhooks that want it and may see it, and asks for their senders to be started.
create or replace function queue_deliveries() returns trigger
language plpgsql as $$
declare
  webhook uuid;
begin
  if not exists (select from webhooks where status = 'ENABLED') then
    return null;
  end if;

  for webhook in
    with candidates as (
      -- The operator's webhooks get every event.
      select added::events as event, webhooks.id, webhooks.types, webhooks.status
      from added join webhooks on webhooks.client_id is null
      union all
      -- A client's webhooks are found through the customer's grants, so that other clients cost nothing.
      select added::events, webhooks.id, webhooks.types, webhooks.status
      from added
      cross join lateral (
        select client_id from grants where customer_id = added.customer_id union select added.client_id
      ) as client
      join webhooks on webhooks.client_id = client.client_id
      where client_may_see(client.client_id, added::events)
    ), queued as (
      insert into webhook_deliveries (webhook_id, event_id)
      select id, (event).id from candidates
      where status = 'ENABLED' and case
        when (event).type = 'webhook.test' then (event).subject_id = id::text
        else types is null or (event).type = any (types)
      end
      order by (event).sequence
      returning webhook_id
    )
    -- The list of follow-ups is bounded, so the operator's webhooks come first.
    select id from webhooks where id in (select webhook_id from queued) order by client_id nulls first
  loop
    perform follow_up('webhook', webhook::text);
  end loop;
  return null;
end $$;

create or replace trigger events_queue_deliveries
after insert on events referencing new table as added
for each statement execute function queue_deliveries();
