-- An order that is paid once shares its category, tax date and note with its transaction. Each of these triggers
-- copies a change to the other row, and stops where that row already agrees. A standing order's runs stay apart.
create or replace function copy_bookkeeping_to_transaction() returns trigger
language plpgsql as $$
declare
  paid transactions;
  wanted transactions;
begin
  perform lock_accounts(array[new.account_id]);
  select transactions.* into paid from movements join transactions on movement_id = movements.id
  where cause = 'transfer/' || new.id || '/0' and account_id = new.account_id;
  if not found then
    return null;
  end if;

  -- Only what has changed is copied, because release 0.1.0 let the two rows differ.
  wanted := paid;
  if (new.category, new.user_selected_booking_date) is distinct from (old.category, old.user_selected_booking_date) then
    wanted.category := new.category;
    wanted.user_selected_booking_date := new.user_selected_booking_date;
  end if;
  if new.personal_note is distinct from old.personal_note then
    wanted.personal_note := new.personal_note;
  end if;

  if wanted is distinct from paid then
    perform tally(array[paid.id], -1);
    update transactions
    set category = wanted.category, user_selected_booking_date = wanted.user_selected_booking_date, personal_note = wanted.personal_note
    where id = paid.id;
    perform tally(array[paid.id], 1);
  end if;
  return null;
end $$;

create or replace trigger transfers_copy_bookkeeping
after update of category, user_selected_booking_date, personal_note on transfers
for each row when (new.type <> 'STANDING_ORDER') execute function copy_bookkeeping_to_transaction();

-- Returns the id of the order whose first payment a movement is, or null.
create or replace function order_paid_by(movement bigint) returns uuid
language sql stable as $$
  select substring(cause from '^transfer/([0-9a-f-]{36})/0$')::uuid from movements where id = movement
$$;

create or replace function copy_bookkeeping_to_order() returns trigger
language plpgsql as $$
declare
  order_id uuid := order_paid_by(new.movement_id);
begin
  update transfers
  set category = new.category, user_selected_booking_date = new.user_selected_booking_date, personal_note = new.personal_note,
    version = version + 1
  where id = order_id and account_id = new.account_id and type <> 'STANDING_ORDER'
    and (category, user_selected_booking_date, personal_note)
      is distinct from (new.category, new.user_selected_booking_date, new.personal_note);
  return null;
end $$;

create or replace trigger transactions_copy_bookkeeping
after update of category, user_selected_booking_date, personal_note on transactions
for each row when (new.amount_cents < 0) execute function copy_bookkeeping_to_order();
