-- Returns a customer's rates in a year. The profile has those of the years that earlier_tax_rates does not cover.
create or replace function rates_in(customer uuid, wanted_year integer, out vat_rate integer, out tax_rate integer)
language plpgsql stable as $$
begin
  select earlier.vat_rate, earlier.tax_rate into vat_rate, tax_rate
  from earlier_tax_rates as earlier where account_id = customer and until_year >= wanted_year order by until_year limit 1;
  if not found then
    select customers.vat_rate, customers.tax_rate into vat_rate, tax_rate from customers where id = customer;
  end if;
end $$;

create or replace function banking_year(account uuid) returns integer
language sql stable as $$
  select year_in_berlin(banking_now(clock_offset_ms)) from accounts where id = account
$$;

-- Gives the totals in the category `VAT` their year's rate. It reads no transaction. The caller must hold the account's lock.
create or replace function apply_vat_rates(customer uuid) returns void
language sql as $$
  update category_totals set vat_cents = vat_cents_by_rate[coalesce((rates_in(customer, year)).vat_rate, 19) + 1]
  where account_id = customer and category = 'VAT'
$$;

-- Applies a change of the profile's rates from the current year on, whoever makes it. The earlier years keep the rates
-- that they had before this year's first change.
create or replace function tally_again() returns trigger
language plpgsql as $$
begin
  perform lock_accounts(array[new.id]);
  insert into earlier_tax_rates (account_id, until_year, vat_rate, tax_rate)
  values (new.id, banking_year(new.id) - 1, old.vat_rate, old.tax_rate)
  on conflict do nothing;
  perform apply_vat_rates(new.id);
  return null;
end $$;

create or replace trigger customers_tally_again
after update of vat_rate, tax_rate on customers
for each row when (old.vat_rate is distinct from new.vat_rate or old.tax_rate is distinct from new.tax_rate)
execute function tally_again();

-- Extends one or both of the profile's rates back to the start of a year.
create or replace function backdate_rates(customer uuid, from_year integer, with_vat_rate boolean, with_tax_rate boolean)
returns void
language plpgsql as $$
begin
  perform lock_accounts(array[customer]);
  perform refuse('year_not_begun', banking_year(customer)::text) where from_year > banking_year(customer);

  -- The years before it keep their rates.
  insert into earlier_tax_rates (account_id, until_year, vat_rate, tax_rate)
  select customer, from_year - 1, vat_rate, tax_rate from rates_in(customer, from_year - 1)
  on conflict do nothing;

  update earlier_tax_rates as earlier set
    vat_rate = case when with_vat_rate then profile.vat_rate else earlier.vat_rate end,
    tax_rate = case when with_tax_rate then profile.tax_rate else earlier.tax_rate end
  from customers as profile
  where profile.id = customer and earlier.account_id = customer and until_year >= from_year;
  perform apply_vat_rates(customer);
end $$;
