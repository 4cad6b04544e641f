-- Records the counterparties of new transactions, for transfer suggestions.
create or replace function note_counterparties() returns trigger
language plpgsql as $$
begin
  insert into counterparties as known (account_id, iban, name, last_booking_date, last_sequence)
  -- Take the latest new transaction of each counterparty.
  select distinct on (account_id, iban, name) account_id, iban, name, booking_date, sequence
  from added
  where iban is not null and name <> ''
  order by account_id, iban, name, booking_date desc, sequence desc
  -- Update a known counterparty, unless the new transaction is dated before its last one.
  on conflict (account_id, iban, name) do update
  set last_booking_date = excluded.last_booking_date, last_sequence = excluded.last_sequence
  where excluded.last_booking_date >= known.last_booking_date;
  return null;
end $$;

create or replace trigger transactions_note_counterparties
after insert on transactions referencing new table as added
for each statement execute function note_counterparties();
