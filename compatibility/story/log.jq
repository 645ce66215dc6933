# The reports of two made-up days that end now, in the order of sending.
def at(hour): now + (hour - 48) * 3600 | floor | todate;
def report(id; hour; rows): {id: id, observedTime: at(hour), source: "Radio room"} + rows;
def count(centre; sacks): {stock: [{centre: centre, commodity: "rice", quantity: sacks}]};
def load(id; to; cargo):
  {dispatches: [{id: id, from: "depot", to: to, vehicle: "truck", trips: 1, cargo: cargo}]};
def receipt(id; cargo): {receipts: [{dispatch: id, cargo: cargo}]};
def cancellation(id): {dispatches: [{id: id, cancelled: true}]};

report("follow"; 0; {follow: [{level: 2}]}),
report("count-in-packs"; 1; {stock: [{centre: "depot", commodity: "tarp", quantity: 55, unit: "bales"}]}),
report("count-depot"; 1; count("depot"; 1200)),

report("short-left"; 2; load("short"; "town"; {rice: 80, tarp: 40})),
report("short-received"; 4; receipt("short"; {rice: 75, tarp: 40})),

report("cancelled-left"; 3; load("cancelled"; "camp"; {rice: 61})),
report("cancelled-cancelled"; 4; cancellation("cancelled")),

report("undone-left"; 5; load("undone"; "town"; {tarp: 33})),
report("undone-received"; 6; receipt("undone"; {tarp: 33})),
report("undone-cancelled"; 8; cancellation("undone")),

# It arrives before it leaves, and both its ends are counted in between.
report("early-received"; 7; receipt("early"; {rice: 47})),
report("count-between"; 8; {stock: (count("depot"; 1110).stock + count("town"; 140).stock)}),
report("early-left"; 9; load("early"; "town"; {rice: 47})),

report("waiting"; 9; receipt("unreported"; {rice: 12})),

report("blocked-left"; 10; load("blocked"; "town"; {rice: 52, tarp: 20})),
report("bridge-closed"; 11; {roadConditions: [{road: "bridge", availability: 0}]}),

report("need-ended"; 12; {remove: {demand: [{centre: "island", commodity: "tarp"}]}}),
report("count-late"; 0.5; count("depot"; 990) + {sentTime: at(12)}),

# Its clock is 8 minutes ahead, so it outranks the count that is sent next.
report("clock-ahead"; 48 + 8 / 60; count("camp"; 31)),
report("clock-right"; 48; count("camp"; 17)),

# These carry the journal past revision 200, where it takes a snapshot.
(range(185) as $n | report("count-\($n)"; 13 + $n / 10; count("island"; $n % 40))),

report("open-left"; 33; load("open"; "camp"; {rice: 40, tarp: 25})),
report("short-corrected"; 34; receipt("short"; {rice: 74, tarp: 40})),
report("undone-later-left"; 35; load("undone-later"; "camp"; {tarp: 14})),
report("undone-later-received"; 38; receipt("undone-later"; {tarp: 14})),
report("undone-later-cancelled"; 39; cancellation("undone-later"))
