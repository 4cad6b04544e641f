create or replace function record_payments(outgoing jsonb) returns void
language plpgsql as $$
begin
  insert into payments (id, account_id, transfer_id, cause, recipient, iban, amount_cents, purpose, e2e_id)
  select gen_random_uuid(), account_id, transfer_id, cause, recipient, iban, amount_cents, purpose, e2e_id
  from jsonb_populate_recordset(null::payments, outgoing);
end $$;
