-- Marks a file as sent once the bank is known to have executed one of its payments.
-- A payment from a withdrawn file proves nothing, because the bank may have executed that file.
create or replace function mark_file_of_payment_sent() returns trigger
language plpgsql as $$
begin
  update payment_files set status = 'SENT', sent_at = now() where id = new.file_id and status in ('MADE', 'SENDING');
  return null;
end $$;

create or replace trigger payments_mark_file_sent
after update of status, debit_entry_id, return_entry_id on payments
for each row when (
  new.file_id is not null and new.withdrawn_at is null
  and (new.status = 'SETTLED' or new.debit_entry_id is not null or new.return_entry_id is not null)
) execute function mark_file_of_payment_sent();
