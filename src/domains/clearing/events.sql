create or replace function emit_bank_entry_unmatched() returns trigger
language plpgsql as $$
begin
  insert into events (type, subject_id, data)
  select 'bank_entry.unmatched', id::text, jsonb_build_object('status', status)
  from added where status = 'UNMATCHED' order by sequence;
  return null;
end $$;

create or replace trigger bank_entries_emit_bank_entry_unmatched
after insert on bank_entries referencing new table as added
for each statement execute function emit_bank_entry_unmatched();

create or replace function emit_bank_entry_refunded() returns trigger
language plpgsql as $$
begin
  perform emit_event('bank_entry.refunded', new.account_id, new.id::text, jsonb_build_object('status', new.status));
  return null;
end $$;

create or replace trigger bank_entries_emit_added_refunded
after insert on bank_entries
for each row when (new.refunded_at is not null) execute function emit_bank_entry_refunded();

create or replace trigger bank_entries_emit_bank_entry_refunded
after update of refunded_at on bank_entries
for each row when (old.refunded_at is null and new.refunded_at is not null) execute function emit_bank_entry_refunded();
