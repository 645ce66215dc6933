-- The dead letters that have been sent again. The letters themselves are in Kafka.
create table resent_letter (id text primary key);
