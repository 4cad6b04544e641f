-- Tells the customer each time that their balance falls below zero. `book` updates a balance once, so a debit that it
-- returns in the same call crosses nothing. The text names no amount, because a fee may follow in the same transaction.
create or replace function tell_of_balance_below_zero() returns trigger
language plpgsql as $$
begin
  perform queue_message(new.id, jsonb_build_object(
    'de', 'Ihr Kontostand ist unter null gefallen. Bitte gleichen Sie Ihr Konto aus.',
    'en', 'Your balance has fallen below zero. Please pay money into your account.'
  ));
  return null;
end $$;

create or replace trigger accounts_tell_of_balance_below_zero
after update of balance_cents on accounts
for each row when (old.balance_cents >= 0 and new.balance_cents < 0) execute function tell_of_balance_below_zero();
