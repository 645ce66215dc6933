-- The W3C traceparent of the work that caused the event, or empty.
alter table outbox add column trace text not null default '';
