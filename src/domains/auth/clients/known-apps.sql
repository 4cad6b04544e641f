-- Adds scopes to an app that a user has let in. The first time, it also sends the user the message.
create or replace function remember_app(customer uuid, client text, allowed text[], texts jsonb) returns void
language plpgsql as $$
begin
  insert into known_apps (customer_id, client_id, scopes) values (customer, client, allowed) on conflict do nothing;
  if found then
    perform queue_message(customer, texts);
  else
    update known_apps set scopes = array(select distinct unnest(scopes || allowed))
    where customer_id = customer and client_id = client and not scopes @> allowed;
  end if;
end $$;

-- Whoever had the old password may have let apps in, so each is new again after a change.
create or replace function forget_apps() returns trigger
language plpgsql as $$
begin
  delete from known_apps where customer_id = new.id;
  return null;
end $$;

create or replace trigger customers_forget_apps
after update of password_hash on customers
for each row when (old.password_hash is distinct from new.password_hash) execute function forget_apps();

-- An app that has a grant from release 0.1.0 is not new.
insert into known_apps (customer_id, client_id, scopes)
select customer_id, client_id, array_remove(array_agg(distinct scope), null)
from grants left join unnest(scopes) as scope on true
where customer_id is not null
group by customer_id, client_id
on conflict do nothing;
