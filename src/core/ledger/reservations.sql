-- Reserves money on an account. It fails on accounts_no_overdraft unless the available balance covers the amount.
create or replace function reserve_funds(reservation_id uuid, payer uuid, cents bigint) returns void
language plpgsql as $$
begin
  update accounts set reserved_cents = reserved_cents + cents, imposed_debt_cents = 0 where id = payer;
  insert into reservations (id, account_id, amount_cents) values (reservation_id, payer, cents);
end $$;

-- Releases reservations. A reservation that is already released is skipped.
create or replace function release_funds(reservation_ids uuid[]) returns void
language plpgsql as $$
begin
  perform lock_accounts(array(select account_id from reservations where id = any (reservation_ids)));
  with released as (
    delete from reservations where id = any (reservation_ids) returning account_id, amount_cents
  )
  update accounts set reserved_cents = reserved_cents - totals.cents
  from (select account_id, sum(amount_cents) as cents from released group by account_id) as totals
  where accounts.id = totals.account_id;
end $$;

-- Releases that many cents of a reservation, or all of it if it holds no more.
create or replace function release_part(reservation_id uuid, cents bigint) returns void
language plpgsql as $$
declare
  payer uuid;
begin
  perform lock_accounts(array(select account_id from reservations where id = reservation_id));
  update reservations set amount_cents = amount_cents - cents where id = reservation_id and amount_cents > cents
  returning account_id into payer;
  if found then
    update accounts set reserved_cents = reserved_cents - cents where id = payer;
  else
    perform release_funds(array[reservation_id]);
  end if;
end $$;
