-- Refuses while this email address must wait, and reports the seconds that are left.
-- After five wrong passwords, a network waits 2, 4, 8… seconds, up to 15 minutes.
-- After twenty from all networks together, every network waits up to a minute. That second wait does not apply to a
-- network that the user has logged in from, so that an attacker cannot lock the user out.
create or replace function require_login_turn(login text, caller text) returns void
language plpgsql stable as $$
declare
  wait_seconds numeric;
begin
  select max(extract(epoch from attempted_at - now()) + case
      when network = caller and failures >= 5 then least(900, 2 ^ least(failures - 4, 10))
      when network = '*' and failures >= 20 then least(60, 2 ^ least(failures - 19, 10))
    end)
  into wait_seconds
  from login_attempts
  where login_hash = login and (network = caller or network = '*' and not exists (
    select from login_attempts where login_hash = login and network = caller and succeeded_at is not null
  ));

  if wait_seconds > 0 then
    perform refuse('login_throttled', ceil(wait_seconds)::text);
  end if;
end $$;

-- Records an attempt. A lock puts parallel attempts in order, so that all beyond the limit are refused, right or wrong.
create or replace function record_login(login text, caller text, succeeded boolean) returns void
language plpgsql as $$
begin
  perform pg_advisory_xact_lock(hashtextextended('login ' || login, 0));
  perform require_login_turn(login, caller);

  if succeeded then
    insert into login_attempts (login_hash, network, succeeded_at) values (login, caller, now())
    on conflict (login_hash, network) do update set failures = 0, attempted_at = now(), succeeded_at = now();
  else
    insert into login_attempts (login_hash, network, failures) values (login, caller, 1), (login, '*', 1)
    on conflict (login_hash, network) do update set
      failures = case when login_attempts.attempted_at < now() - interval '1 day' then 1 else login_attempts.failures + 1 end,
      attempted_at = now();
  end if;
end $$;

-- Tells the customer, at most once a day, when five wrong passwords have not been followed by a right one from the same
-- network. `customer` is null for an unknown email address.
create or replace function warn_of_wrong_passwords(login text, customer uuid) returns void
language plpgsql as $$
begin
  if (
    select sum(failures) from login_attempts
    where login_hash = login and network <> '*' and attempted_at > now() - interval '1 day'
  ) >= 5 and customer is not null then
    perform queue_security_message(
      customer,
      'Für Ihr Konto wurde mehrmals ein falsches Passwort eingegeben.',
      'A wrong password was entered for your account several times.',
      'wrong-passwords/' || current_date
    );
  end if;
end $$;
