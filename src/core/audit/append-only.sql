create or replace trigger audit_events_append_only
before update or delete or truncate on audit_events
for each statement execute function refuse_change();
