-- planned_revision is that of the last front with plans, and planned_ladder its fairlift.v1.Ladder.
-- precedent_revision is that of the front which the solve under way starts from, or 0.
alter table operation
  add column planned_revision bigint not null default 0,
  add column planned_ladder bytea not null default '',
  add column precedent_revision bigint not null default 0;

update operation set planned_revision = front_revision;
