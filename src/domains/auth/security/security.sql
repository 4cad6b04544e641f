-- Refuses to send or to use the code of a payment while the customer's payments must wait. The detail is the seconds left.
create or replace function require_payments_allowed() returns trigger
language plpgsql as $$
begin
  perform refuse('payments_wait', ceil(extract(epoch from payments_wait_until - now()))::text)
  from customers where id = new.customer_id and payments_wait_until > now();
  return new;
end $$;

create or replace trigger confirmations_require_payments_allowed
before insert or update of status on confirmations
for each row when (new.status <> 'VOID' and new.action in ('transfer/create', 'transfer/update', 'transfer/limits', 'batch/create'))
execute function require_payments_allowed();

-- A reset that the old number may have verified must be verified again.
create or replace function end_verified_resets() returns trigger
language plpgsql as $$
begin
  delete from password_resets where customer_id = new.id and is_verified;
  return null;
end $$;

create or replace trigger customers_end_verified_resets
after update of mobile_number on customers
for each row when (new.mobile_number <> old.mobile_number) execute function end_verified_resets();
