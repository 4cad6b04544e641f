-- Fails the whole batch as a constraint does, so that callers map a reason and a constraint name in the same way.
create or replace function refuse(reason text, detail text default '') returns boolean
language plpgsql as $$
begin
  raise exception using errcode = 'check_violation', constraint = reason, message = reason, detail = detail;
end $$;

create or replace function refuse_change() returns trigger
language plpgsql as $$
begin
  raise exception using errcode = 'check_violation', constraint = 'append_only',
    message = tg_table_name || ' is append-only';
end $$;
