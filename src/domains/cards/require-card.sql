-- Locks a card, and refuses unless it is in one of the allowed states. If the owner is null, the card may be anyone's.
create or replace function require_card(card_id uuid, owner uuid, allowed text[]) returns void
language plpgsql as $$
declare
  state text;
begin
  select status into state from cards where id = card_id and account_id = coalesce(owner, account_id) for no key update;
  if not found then
    perform refuse('no_card');
  elsif state <> all (allowed) then
    perform refuse('card_state', state);
  end if;
end $$;
