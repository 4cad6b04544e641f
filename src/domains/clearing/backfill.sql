-- Release 0.1.0 kept a bank statement's account, days and time of import only in its entries.
update bank_statements set
  account = entries.account, first_day = entries.first_day, last_day = entries.last_day, imported_at = entries.imported_at
from (
  select statement_id, min(account) as account, min(day) as first_day, max(day) as last_day, min(imported_at) as imported_at
  from bank_entries group by statement_id
) as entries
where bank_statements.id = entries.statement_id and bank_statements.account is null;

insert into bank_statement_entries (statement_id, entry_id)
select statement_id, id from bank_entries on conflict do nothing;

-- Entries of one statement that share a reference and a day are the details of one sum.
update bank_entries set sum_id = sums.id, sum_cents = sums.cents
from (
  select statement_id, bank_reference, day, gen_random_uuid() as id, sum(amount_cents) as cents
  from bank_entries where bank_reference is not null group by statement_id, bank_reference, day having count(*) > 1
) as sums
where (bank_entries.statement_id, bank_entries.bank_reference, bank_entries.day) = (sums.statement_id, sums.bank_reference, sums.day);
