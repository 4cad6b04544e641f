-- Refuses an SMS over a budget's hourly limit, and gives the seconds to wait as the detail.
-- The lock stops parallel requests from passing the limit together.
create or replace function limit_sms_of_budget(customer uuid, budget_name text, per_hour integer) returns void
language plpgsql as $$
declare
  frees_at timestamptz;
begin
  perform pg_advisory_xact_lock(hashtextextended('sms ' || customer, 0));

  select created_at + interval '1 hour' into frees_at
  from messages
  where customer_id = customer and budget = budget_name and created_at > now() - interval '1 hour'
  order by created_at desc
  offset per_hour - 1 limit 1;

  if found then
    perform refuse('sms_per_hour', ceil(extract(epoch from frees_at - now()))::text);
  end if;
end $$;
