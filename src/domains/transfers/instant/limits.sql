-- Sums an account's instant transfers of today on its banking clock, less what has come back of them.
create or replace function instant_cents_today(payer accounts) returns bigint
language plpgsql stable as $$
declare
  midnight timestamptz := date_trunc('day', banking_now(payer.clock_offset_ms), 'Europe/Berlin');
begin
  return (
    select coalesce(-sum(least(0, sent.amount_cents + (
      select coalesce(sum(amount_cents), 0) from transactions where reverses_id = sent.id
    ))), 0)
    from transactions as sent
    where account_id = payer.id and booking_date >= midnight and local_instrument = 'INST'
  );
end $$;

-- Refuses one more instant transfer if it would pass a limit. The detail is how many cents would be allowed.
create or replace function require_instant_limits(payer uuid, cents bigint) returns void
language plpgsql as $$
declare
  own instant_limits := (select instant_limits from instant_limits where account_id = payer);
  left_today bigint;
begin
  if cents > own.per_transfer_cents then
    perform refuse('instant_transfer_limit', own.per_transfer_cents::text);
  end if;
  if own.per_day_cents is not null then
    select greatest(0, own.per_day_cents - instant_cents_today(accounts)) into left_today from accounts where id = payer;
    if cents > left_today then
      perform refuse('instant_day_limit', left_today::text);
    end if;
  end if;
end $$;
