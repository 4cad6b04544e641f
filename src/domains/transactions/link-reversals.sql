-- Release 0.1.0 booked returns and refunds without a link. Their causes say what they reverse.
update transactions set reverses_id = transaction_for(
  case
    when cause like 'payment/%' then (select cause from payments where id = split_part(movements.cause, '/', 2)::uuid)
    when cause like 'card-refund/%' then 'card-payment/' || split_part(cause, '/', 2)
    else left(cause, -length('/returned'))
  end,
  account_id
)
from movements
where movements.id = movement_id and reverses_id is null
  and type in ('SEPA_CREDIT_TRANSFER_RETURN', 'SEPA_DIRECT_DEBIT_RETURN', 'CREDIT_PRESENTMENT')
  and cause ~ '^(card-refund/|payment/[^/]+/returned$|bank-entry/[^/]+/returned$|external/[^/]+/[^/]+/returned$)';

-- Its card transactions had no day of purchase.
update transactions set purchased_at = authorizations.authorized_at
from authorizations join movements on movements.cause = 'card-payment/' || authorizations.id
where movements.id = movement_id and purchased_at is null;

-- Both change how transactions count, and the totals have new columns. So they are summed again.
delete from category_totals;

select add_to_totals(array(select id from transactions where account_id = accounts.id), 1) from accounts;
