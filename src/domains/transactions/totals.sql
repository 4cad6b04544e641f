-- Returns the VAT in a gross amount, rounded half away from zero.
create or replace function vat_in(gross_cents integer, category text, own_rate integer) returns bigint
language sql immutable as $$
  select round(gross_cents::numeric * rate / (100 + rate))
  from (values (case category
    when 'VAT' then coalesce(own_rate, 19)
    when 'VAT_5' then 5 when 'VAT_7' then 7 when 'VAT_16' then 16 when 'VAT_19' then 19
    else 0
  end)) as given (rate)
$$;

-- Adds transactions to category_totals, or subtracts them if the direction is -1. The caller must hold the accounts'
-- locks.
create or replace function tally(transaction_ids uuid[], direction integer) returns void
language plpgsql as $$
begin
  insert into category_totals as total (account_id, year, category, gross_cents, vat_cents)
  -- Sum the items by account, year and category. VAT is rounded for each item.
  select account_id, extract(year from counts_at at time zone 'Europe/Berlin'), coalesce(category, 'NONE'),
    direction * sum(amount_cents),
    direction * sum(vat_in(amount_cents, category, case when category = 'VAT' then (select vat_rate from customers where id = account_id) end))
  from (
    -- An item is a split, or a whole transaction that has none. It counts at the date that the customer chose, or else
    -- at the booking date.
    select whole.account_id,
      coalesce(part.amount_cents, whole.amount_cents) as amount_cents,
      coalesce(part.category, whole.category) as category,
      coalesce(case when part.id is null then whole.user_selected_booking_date else part.user_selected_booking_date end, whole.booking_date) as counts_at
    from unnest(transaction_ids) as wanted (id)
    -- `limit 1` and `offset 0` stop the planner from flattening the subqueries, so it looks up each id by index.
    cross join lateral (select * from transactions where id = wanted.id limit 1) as whole
    left join lateral (select * from splits where transaction_id = wanted.id offset 0) as part on true
  ) as item
  group by 1, 2, 3
  -- Add the sums to the totals that already exist.
  on conflict (account_id, year, category) do update
  set gross_cents = total.gross_cents + excluded.gross_cents, vat_cents = total.vat_cents + excluded.vat_cents;
end $$;

create or replace function tally_new_transactions() returns trigger
language plpgsql as $$
begin
  perform tally(array(select id from added), 1);
  return null;
end $$;

create or replace trigger transactions_tally
after insert on transactions referencing new table as added
for each statement execute function tally_new_transactions();

-- Rebuilds an account's totals when the customer's VAT rate changes. They cannot be scaled, because VAT is rounded for
-- each item.
create or replace function tally_again() returns trigger
language plpgsql as $$
begin
  perform lock_accounts(array[new.id]);
  delete from category_totals where account_id = new.id;
  perform tally(array(select id from transactions where account_id = new.id), 1);
  return null;
end $$;

create or replace trigger customers_tally_again
after update of vat_rate on customers
for each row when (old.vat_rate is distinct from new.vat_rate) execute function tally_again();
