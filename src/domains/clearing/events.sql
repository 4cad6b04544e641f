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
