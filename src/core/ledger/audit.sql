-- Returns one line for each inconsistency in the ledger. It is a single query, so it reads one snapshot.
create or replace function audit_ledger() returns setof text
language sql stable as $$
  select format('Movement %s has %s postings that sum to %s cents.', movements.cause, count(postings.id), coalesce(sum(amount_cents), 0))
  from movements left join postings on postings.movement_id = movements.id
  group by movements.id
  having sum(amount_cents) <> 0 or count(postings.id) < 2

  union all
  select format('Account %s stores %s cents, but its postings sum to %s.', id, balance_cents, coalesce(cents, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents from postings group by 1) as posted using (id)
  where balance_cents <> coalesce(cents, 0)

  union all
  select format('Account %s stores %s cents in %s transactions, but lists %s cents in %s.',
    id, balance_cents, last_sequence, coalesce(cents, 0), coalesce(entries, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents, count(*) as entries from transactions group by 1) as listed using (id)
  where balance_cents <> coalesce(cents, 0) or last_sequence <> coalesce(entries, 0)

  union all
  select format('Account %s stores %s reserved cents, but its reservations sum to %s.', id, reserved_cents, coalesce(cents, 0))
  from accounts
  left join (select account_id as id, sum(amount_cents) as cents from reservations group by 1) as reserved using (id)
  where reserved_cents <> coalesce(cents, 0)
$$;
