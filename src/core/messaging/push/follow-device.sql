-- Not in tables.ts, because messaging sits below auth and cannot import its tables.
alter table push_subscriptions
  drop constraint if exists push_subscriptions_device,
  add constraint push_subscriptions_device foreign key (device_id) references devices (id) on delete cascade;
