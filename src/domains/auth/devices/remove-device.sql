-- Ends all that a removed device holds or has vouched for, so that none of it can pair the device again.
create or replace function end_access_of_device() returns trigger
language plpgsql as $$
declare
  -- These logins are in the device's own browser: it was paired from one, or has signed for one.
  own_logins uuid[] := array(
    select login_id from grants where id = old.pairing_grant_id and login_id is not null
    union
    select login_id from visits join logins on logins.id = login_id
    where customer_id = old.customer_id and second_factor ->> 'kid' = old.id::text
  );
begin
  -- Logins go before grants, so that a concurrent code exchange fails or has made a grant that is deleted next.
  delete from logins where id = any (own_logins);
  update visits set second_factor = null from logins
  where logins.id = login_id and customer_id = old.customer_id and second_factor ->> 'deviceId' = old.id::text;

  perform set_config('kontor.revocation_reason', 'DEVICE_REMOVED', true);
  delete from grants using clients
  where customer_id = old.customer_id and clients.id = client_id and (
    grants.id = old.pairing_grant_id
    or old.id = any (confirming_devices)
    or login_id = any (own_logins) and (clients.trusted or clients.owner_id = old.customer_id)
  );
  perform set_config('kontor.revocation_reason', '', true);

  delete from challenges where customer_id = old.customer_id and device_id = old.id and status = 'VERIFIED';
  return null;
end $$;

create or replace trigger devices_end_access
after delete on devices
for each row when (old.verified_at is not null) execute function end_access_of_device();

-- Release 0.1.0 recorded only the client that paired a device. Its last grant before the pairing is taken to be the one.
update devices set pairing_grant_id = (
  select grants.id from grants join audit_events as pairing using (customer_id, client_id)
  where customer_id = devices.customer_id and pairing.type = 'DEVICE_PAIRED' and pairing.subject_id = devices.id::text
    and grants.created_at <= devices.created_at
  order by grants.created_at desc limit 1
)
where pairing_grant_id is null;
