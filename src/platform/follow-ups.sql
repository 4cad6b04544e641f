-- Asks the Worker to start some work once this transaction has committed. follow-ups.ts lists the kinds.
-- Cron must also find the same work, because the list holds only 100 ids of a kind and the Worker can die.
create or replace function follow_up(kind text, id text) returns void
language plpgsql as $$
declare
  list text := coalesce(current_setting('kontor.follow_ups', true), '');
  item text := ' ' || kind || ':' || id || ' ';
begin
  if position(item in list) = 0 and regexp_count(list, ' ' || kind || ':') < 100 then
    perform set_config('kontor.follow_ups', list || item, true);
  end if;
end $$;
