-- Checks for a block, compares the code and counts a wrong one, all under one lock for the customer.
-- It returns a refusal instead of raising it, so that the count is committed.
create or replace function check_code(
  customer uuid, confirmation_id uuid, actions text[], hashes text[], max_wrong integer, block_seconds integer, address text,
  out outcome text, out remaining integer, out action text, out subject_id uuid, out payload jsonb
) language plpgsql as $$
declare
  attempts code_attempts;
  confirmation confirmations;
begin
  insert into code_attempts (customer_id) values (customer) on conflict do nothing;
  select * into attempts from code_attempts where customer_id = customer for update;

  if attempts.blocked_until > now() then
    outcome := 'blocked';
    remaining := least(block_seconds, ceil(extract(epoch from attempts.blocked_until - now())));
    return;
  end if;

  -- The row is locked, so that later reads in this batch see the action either not begun or complete.
  select * into confirmation from confirmations as candidate
  where id = confirmation_id and customer_id = customer and candidate.action = any (actions)
  for update;

  if not found then
    outcome := 'unknown';
  elsif confirmation.status = 'VOID' then
    outcome := 'void';
  elsif confirmation.status = 'PENDING' and confirmation.expires_at <= now() then
    outcome := 'expired';

  elsif confirmation.code_hash = any (hashes) then
    -- Only a code's first match resets the count of wrong codes. Otherwise an attacker who knows one code could repeat
    -- it to get unlimited guesses at the others.
    if confirmation.matched_at is null then
      update confirmations set matched_at = now() where id = confirmation_id;
      update code_attempts set wrong_in_a_row = 0 where customer_id = customer and wrong_in_a_row > 0;
    end if;
    outcome := case confirmation.status when 'USED' then 'used' else 'approved' end;
    action := confirmation.action;
    subject_id := confirmation.subject_id;
    payload := confirmation.payload;

  else
    outcome := 'wrong';
    remaining := max_wrong - attempts.wrong_in_a_row - 1;
    insert into audit_events (type, customer_id, subject_id, address, detail)
    values (case when remaining > 0 then 'CODE_WRONG' else 'CODE_BLOCKED' end, customer, confirmation_id, address, confirmation.action);

    if remaining > 0 then
      update code_attempts set wrong_in_a_row = wrong_in_a_row + 1 where customer_id = customer;
    else
      update code_attempts set wrong_in_a_row = 0, blocked_until = now() + make_interval(secs => block_seconds)
      where customer_id = customer;
      update confirmations set status = 'VOID' where customer_id = customer and status = 'PENDING';
    end if;
  end if;
end $$;

-- Marks a confirmation as used, as the first query of the batch that commits its action.
-- If batches run in parallel, all but the first are refused.
create or replace function use_confirmation(confirmation_id uuid) returns void
language plpgsql as $$
begin
  update confirmations set status = 'USED' where id = confirmation_id and status = 'PENDING';
  if not found then
    perform refuse(case
      when exists (select from confirmations where id = confirmation_id and status = 'USED') then 'confirmation_used'
      else 'confirmation_void'
    end);
  end if;
end $$;
