-- Books direct debits in order. If the account cannot cover one, it also books the return and a fee, and tells the customer.
create or replace function collect_direct_debits(debits jsonb) returns setof uuid
language plpgsql as $$
declare
  debit jsonb;
  payer accounts;
begin
  perform lock_accounts(array(select distinct (item ->> 'account_id')::uuid from jsonb_array_elements(debits) as item));

  for debit in select * from jsonb_array_elements(debits) loop
    continue when exists (select from movements where cause = debit #>> '{collection,cause}');
    select * into payer from accounts where id = (debit ->> 'account_id')::uuid;

    if payer.balance_cents - payer.reserved_cents >= (debit ->> 'amount_cents')::bigint then
      return query select book(jsonb_build_array(debit -> 'collection'));
    else
      return query select book(jsonb_build_array(debit -> 'collection', debit -> 'return'));
      perform queue_push(payer.id, debit ->> 'notice');
      return query select charge_fee(
        payer.id, 'DIRECT_DEBIT_RETURN', (prices()).direct_debit_return_cents, debit #>> '{collection,cause}', (debit ->> 'return_id')::uuid
      );
    end if;
  end loop;
end $$;
