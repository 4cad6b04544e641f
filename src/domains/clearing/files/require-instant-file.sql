-- Keeps an instant payment out of an ordinary file. The Worker of 0.1.0 would put it there, and reads this refusal as a conflict.
create or replace function require_instant_file() returns trigger
language plpgsql as $$
begin
  if not exists (select from payment_files where id = new.file_id and is_instant) then
    perform refuse('payment_taken');
  end if;
  return new;
end $$;

create or replace trigger payments_require_instant_file
before update of file_id on payments
for each row when (new.is_instant and new.file_id is not null) execute function require_instant_file();
