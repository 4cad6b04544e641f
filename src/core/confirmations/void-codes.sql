-- Voids all of a customer's open confirmations, and stops the codes that are not sent yet.
create or replace function void_open_codes(customer uuid) returns void
language plpgsql as $$
begin
  update confirmations set status = 'VOID' where customer_id = customer and status = 'PENDING';
  update messages set expires_at = now()
  where customer_id = customer and channel = 'SMS' and not is_alert and next_attempt_at is not null;
end $$;
