create or replace function emit_transaction_created() returns trigger
language plpgsql as $$
begin
  insert into events (type, customer_id, subject_id)
  select 'transaction.created', account_id, id::text from added order by account_id, sequence;
  return null;
end $$;

create or replace trigger transactions_emit_transaction_created
after insert on transactions referencing new table as added
for each statement execute function emit_transaction_created();
