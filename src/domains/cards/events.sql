-- A change counts unless it only raises the count of wrong activation tokens.
create or replace function emit_card_event() returns trigger
language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    perform emit_event('card.created', new.account_id, new.id::text, jsonb_build_object('status', new.status));
  elsif to_jsonb(new) - 'wrong_tokens' <> to_jsonb(old) - 'wrong_tokens' then
    perform emit_event('card.updated', new.account_id, new.id::text, jsonb_build_object('status', new.status));
  end if;
  return null;
end $$;

create or replace trigger cards_emit_card_event
after insert or update on cards
for each row execute function emit_card_event();

create or replace function emit_card_payment_decided() returns trigger
language plpgsql as $$
begin
  perform emit_event(
    case when new.decline_reason is null then 'card_payment.authorized' else 'card_payment.declined' end,
    new.account_id, new.id::text,
    jsonb_build_object('status', new.status, 'cardId', new.card_id, 'reason', new.decline_reason)
  );
  return null;
end $$;

create or replace trigger authorizations_emit_card_payment_decided
after insert on authorizations
for each row execute function emit_card_payment_decided();

create or replace function emit_fraud_case_opened() returns trigger
language plpgsql as $$
begin
  perform emit_event('fraud_case.opened', new.account_id, new.id::text, jsonb_build_object(
    'status', new.resolution, 'cardId', new.card_id
  ));
  return null;
end $$;

create or replace trigger fraud_cases_emit_fraud_case_opened
after insert on fraud_cases
for each row execute function emit_fraud_case_opened();
