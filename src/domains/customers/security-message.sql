-- Tells a customer of a change in who can access their account. It goes by both SMS and push, because an intruder may
-- hold either one. `old_number` sends the SMS there, and not to the number on file.
create or replace function queue_security_message(
  customer uuid, de text, en text, once_key text default null, old_number text default null
) returns void
language plpgsql as $$
declare
  texts jsonb := jsonb_build_object(
    'de', de || ' Waren Sie das nicht? Dann melden Sie sich sofort bei uns.',
    'en', en || ' If this was not you, contact us at once.'
  );
  sms_id bigint := queue_message(customer, texts, once_key, channel => 'SMS', mobile_number => old_number);
begin
  if sms_id is not null then
    -- This follow-up sends a message of either channel straight after the commit.
    perform follow_up('push', sms_id::text);
    perform queue_message(customer, texts, channel => 'PUSH');
  end if;
end $$;
