create or replace function require_balanced_postings() returns trigger
language plpgsql as $$
begin
  if exists (select from added group by movement_id having sum(amount_cents) <> 0) then
    perform refuse('postings_sum_to_zero');
  end if;
  return null;
end $$;

create or replace trigger postings_sum_to_zero
after insert on postings referencing new table as added
for each statement execute function require_balanced_postings();

create or replace trigger movements_append_only
before update or delete or truncate on movements
for each statement execute function refuse_change();

create or replace trigger postings_append_only
before update or delete or truncate on postings
for each statement execute function refuse_change();

create or replace trigger transactions_append_only
before delete or truncate or update of
  id, account_id, movement_id, sequence, amount_cents, type, booking_date, valuta_date, created_at,
  name, iban, purpose, e2e_id, mandate_number, foreign_currency, original_amount, ultimate_party, creditor_id, structured_reference,
  local_instrument
on transactions
for each statement execute function refuse_change();

-- These two columns can be filled in once, because 0.1.0 booked transactions without them.
create or replace trigger transactions_origin_set_once
before update of reverses_id, purchased_at on transactions
for each row when (
  (old.reverses_id is not null and old.reverses_id is distinct from new.reverses_id)
  or (old.purchased_at is not null and old.purchased_at is distinct from new.purchased_at)
) execute function refuse_change();
