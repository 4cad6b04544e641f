-- Puts a message in the outbox in the customer's language, and returns its id. `texts` has the keys `de` and `en`.
-- It returns null, and queues nothing, if the customer already has a message with this `once_key`.
-- `NewMessage` in outbox.ts explains the arguments. SQL needs only the first two, and sometimes `once_key`.
create or replace function queue_message(
  customer uuid, texts jsonb, once_key text default null, channel text default 'PUSH_OR_SMS',
  ttl_seconds integer default null, is_code boolean default false, inbox_code text default null,
  is_delivered boolean default false, budget text default null, mobile_number text default null
) returns bigint
language plpgsql as $$
declare
  is_german boolean := exists (select from customers where id = customer and language ~* '^\s*de\s*($|[-_])');
  message_id bigint;
begin
  insert into messages (
    customer_id, channel, body, needs_bank_name, is_alert, once_key, code, expires_at, sent_at, next_attempt_at,
    budget, mobile_number
  ) values (
    customer,
    case when channel = 'SMS' then 'SMS' else 'PUSH' end,
    texts ->> case when is_german then 'de' else 'en' end,
    true,
    channel <> 'PUSH' and not is_code,
    once_key,
    inbox_code,
    now() + make_interval(secs => ttl_seconds),
    case when is_delivered then now() end,
    case when not is_delivered then now() end,
    budget,
    mobile_number
  )
  on conflict do nothing
  returning id into message_id;

  -- A push message leaves straight after the commit. `queueMessage` starts an SMS itself, with quicker retries.
  if message_id is not null and channel <> 'SMS' then
    perform follow_up('push', message_id::text);
  end if;
  return message_id;
end $$;

-- Queues an alert whose text a routine was given. The text is `{de, en}` as JSON, or plain English from release 0.1.0.
create or replace function queue_push(customer uuid, message_body text) returns void
language plpgsql as $$
begin
  if starts_with(message_body, '{') then
    perform queue_message(customer, message_body::jsonb);
  else
    perform queue_message(customer, jsonb_build_object('de', message_body, 'en', message_body));
  end if;
end $$;
