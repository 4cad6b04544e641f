-- Sends the payee warning of an order that a device signs, and which therefore has no SMS of its own.
-- Past the hourly limit it is only pushed, so that an app cannot send SMS without end.
create or replace function warn_signer(customer uuid, confirmation uuid, texts jsonb, per_hour integer) returns void
language plpgsql as $$
declare
  sent integer;
begin
  perform pg_advisory_xact_lock(hashtextextended('sms ' || customer, 0));

  select count(*) into sent
  from messages
  where customer_id = customer and once_key like 'payee-check/%' and created_at > now() - interval '1 hour';

  perform queue_message(
    customer, texts, 'payee-check/' || confirmation, case when sent < per_hour then 'PUSH_OR_SMS' else 'PUSH' end
  );
end $$;
