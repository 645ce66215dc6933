-- hash is the SHA-256 of a token's secret, and id its first digits. No row is ever deleted.
create table tokens (
  id text primary key,
  hash text not null unique,
  name text not null,
  role text not null,
  operation text,
  create_time timestamptz,
  expire_time timestamptz,
  revoked boolean not null
);

-- The key with which plan vouches to ingestion for the sender of a report.
create table sealing_key (secret bytea not null);

insert into sealing_key
values (sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())));
