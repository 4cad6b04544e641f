-- Queues a push message from an SQL routine. It is sent straight after the commit, and cron retries it.
create or replace function queue_push(customer uuid, message_body text) returns void
language plpgsql as $$
declare
  message_id bigint;
begin
  insert into messages (customer_id, channel, body) values (customer, 'PUSH', message_body) returning id into message_id;
  perform follow_up('push', message_id::text);
end $$;
