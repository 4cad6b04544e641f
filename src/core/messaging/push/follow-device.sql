-- Deletes a push subscription with its device. The key is not in tables.ts, because core cannot import auth's tables.
alter table push_subscriptions
  drop constraint if exists push_subscriptions_device,
  add constraint push_subscriptions_device foreign key (device_id) references devices (id) on delete cascade;
