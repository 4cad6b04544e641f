-- Stores a challenge and asks the user to answer it. `prompt` is the push message. `alert` also says where to answer,
-- and is null on the login page, whose own SMS has a code.
create or replace function open_challenge(
  challenge uuid, customer uuid, client text, asker uuid, expiry timestamptz, ttl_seconds integer,
  prompt jsonb, alert jsonb, has_push_webhook boolean
) returns void
language plpgsql as $$
declare
  paused_until timestamptz;
  needs_alert boolean;
  gets_push boolean;
begin
  perform pg_advisory_xact_lock(hashtextextended('challenges ' || customer, 0));

  -- Three denied challenges within an hour pause the app until that hour is over.
  select expires_at - make_interval(secs => ttl_seconds) + interval '1 hour' into paused_until
  from challenges where customer_id = customer and client_id = client and status = 'DENIED'
  order by expires_at desc offset 2 limit 1;

  if paused_until > now() then
    -- The user needs the console to change their password, so its login goes on with the SMS code alone.
    if client = 'console' and alert is null then
      return;
    end if;
    perform refuse('app_paused', ceil(extract(epoch from paused_until - now()))::text);
  end if;

  -- An app has one alert open at a time, and twenty an hour, so that it cannot send a flood of SMS.
  select alert is not null and count(*) < 20 and count(*) filter (where status = 'PENDING' and expires_at > now()) = 0
  into needs_alert
  from challenges
  where customer_id = customer and client_id = client and has_alert and expires_at > now() - interval '1 hour';

  insert into challenges (id, customer_id, client_id, asker_id, has_alert, expires_at)
  values (challenge, customer, client, asker, needs_alert, expiry);

  gets_push := exists (
    select from devices
    where customer_id = customer and verified_at is not null
      and (has_push_webhook or exists (select from push_subscriptions where device_id = devices.id))
  );
  if needs_alert and gets_push then
    perform queue_message(customer, alert, null, 'PUSH_OR_SMS', ttl_seconds);
    return;
  elsif needs_alert then
    perform follow_up('push', queue_message(customer, alert, null, 'SMS', ttl_seconds)::text);
  end if;
  perform queue_message(customer, prompt, null, 'PUSH', ttl_seconds);
end $$;

-- An answer voids the SMS code that was sent with the challenge. A denial also ends the grant or login that asked, and
-- the login behind that grant, which could otherwise get a new grant silently.
create or replace function act_on_answer() returns trigger
language plpgsql as $$
begin
  update confirmations set status = 'VOID' where id = new.id and status = 'PENDING';
  if new.status = 'DENIED' then
    delete from logins where id in (new.asker_id, (select login_id from grants where id = new.asker_id));
    delete from grants where id = new.asker_id;
  end if;
  return null;
end $$;

create or replace trigger challenges_act_on_answer
after update of status on challenges
for each row when (old.status = 'PENDING' and new.status <> 'PENDING') execute function act_on_answer();

-- Closes a login's challenge and SMS code once it no longer waits for them, however that came about.
create or replace function close_prompts() returns trigger
language plpgsql as $$
begin
  if tg_op = 'DELETE' or new.pending_factor_id is distinct from old.pending_factor_id then
    update confirmations set status = 'VOID' where id = old.pending_factor_id and status = 'PENDING';
    delete from challenges where id = old.pending_factor_id and status = 'PENDING';
  end if;
  return null;
end $$;

create or replace trigger visits_close_prompts
after update of pending_factor_id or delete on visits
for each row when (old.pending_factor_id is not null) execute function close_prompts();
