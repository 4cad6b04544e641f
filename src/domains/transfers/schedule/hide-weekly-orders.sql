-- The scheduler of release 0.1.0 would fail on a weekly order, and then pay no other. It skips an order until
-- `retry_at`, so a weekly one has a time that never comes.
create or replace function hide_weekly_order() returns trigger
language plpgsql as $$
begin
  new.retry_at := case when new.reoccurrence in ('WEEKLY', 'BIWEEKLY') then timestamptz '9999-01-01Z' end;
  return new;
end $$;

create or replace trigger transfers_hide_weekly_order
before insert or update on transfers
for each row when (new.reoccurrence in ('WEEKLY', 'BIWEEKLY') or new.retry_at >= '9999-01-01Z')
execute function hide_weekly_order();
