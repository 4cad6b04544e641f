-- Tells customers of the payments that are about to be marked as returned. The caller holds the payments' locks.
-- A batch gets one message on each day of the banking clock, about the first of its transfers to come back that day.
create or replace function tell_of_returns(returned jsonb) returns void
language plpgsql as $$
declare
  item record;
begin
  for item in
    select distinct on (once_key) payments.account_id, given.texts, transfers.batch_id, coalesce(
      'batch/' || transfers.batch_id || '/returned/'
        || to_char(banking_now(accounts.clock_offset_ms) at time zone 'Europe/Berlin', 'YYYY-MM-DD'),
      'payment/' || payments.id || '/returned'
    ) as once_key
    from jsonb_to_recordset(returned) as given (id uuid, texts jsonb)
    join payments on payments.id = given.id and payments.status <> 'RETURNED'
    join transfers on transfers.id = payments.transfer_id
    join accounts on accounts.id = payments.account_id
    order by once_key, transfers.sequence
  loop
    if item.batch_id is not null then
      item.texts := jsonb_build_object(
        'de', (item.texts ->> 'de') || ' Bitte prüfen Sie die Sammelüberweisung: Weitere Rückgaben daraus melden wir heute nicht.',
        'en', (item.texts ->> 'en') || ' Please check its batch: we will not report other returns from it today.'
      );
    end if;
    perform queue_message(item.account_id, item.texts, item.once_key);
  end loop;
end $$;
