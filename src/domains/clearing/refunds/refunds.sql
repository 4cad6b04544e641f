-- Tells whether a credit gives a direct debit back. A return that was booked without its original counts if nothing in it differs.
-- An imported return without a mandate has the type of a returned transfer.
create or replace function may_give_back(credit transactions, debit transactions) returns boolean
language sql immutable as $$
  select credit.account_id = debit.account_id and credit.sequence > debit.sequence and coalesce(
    credit.reverses_id = debit.id,
    credit.type in ('SEPA_DIRECT_DEBIT_RETURN', 'DIRECT_DEBIT_RETURN', 'SEPA_CREDIT_TRANSFER_RETURN')
      and credit.amount_cents = -debit.amount_cents
      and (credit.mandate_number = debit.mandate_number and credit.e2e_id = debit.e2e_id and credit.iban = debit.iban) is not false
  )
$$;

create or replace function was_given_back(debit transactions) returns boolean
language plpgsql stable as $$
begin
  return exists (
    select from transactions as credit
    where credit.account_id = debit.account_id and credit.sequence > debit.sequence and may_give_back(credit, debit)
  );
end $$;

-- Refuses a booking that would credit a customer again for a direct debit that they have had refunded.
create or replace function refuse_second_refund(booked_cause text, customer uuid) returns void
language plpgsql as $$
begin
  perform refuse('already_refunded', entry.id::text)
  from bank_entries as entry
  join transactions as refund on refund.id = transaction_for('bank-entry/' || entry.id || '/returned', customer)
  join transactions as debit on debit.id = refund.reverses_id
  join transactions as credit on credit.id = transaction_for(booked_cause, customer)
  where entry.account_id = customer and entry.refunded_at is not null
    and credit.sequence > refund.sequence and may_give_back(credit, debit)
    and (credit.reverses_id is not null or entry.status = 'RETURN_DUE');
end $$;
