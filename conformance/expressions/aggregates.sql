-- Aggregates, over a few rows and over none.
CREATE TEMP VIEW t AS SELECT * FROM VALUES (1, NULL, 'b', 1.50, true), (2, 4, 'a', 2.25, false), (3, 4, NULL, NULL, NULL), (4, 9, 'a', 0.10, true), (5, NULL, 'c', 7.00, true) AS v(id, n, s, d, b)
count(*) FROM t
count(1) FROM t WHERE false
count(n) FROM t
count(n, s) FROM t
count(DISTINCT n) FROM t
count(DISTINCT n, s) FROM t
count(*) FILTER (WHERE b) FROM t
count() FROM t
count_if(n > 4) FROM t
count_if(n) FROM t
sum(n) FROM t
sum(n) FROM t WHERE false
sum(d) FROM t
sum(DISTINCT n) FROM t
sum(float(d)) FROM t
sum(string(n)) FROM t
sum(s) FROM t
sum(b) FROM t
sum(NULL) FROM t
sum(9223372036854775807) FROM t
sum(make_dt_interval(0, id)) FROM t
try_sum(9223372036854775807) FROM t
try_sum(d) FROM t
avg(n) FROM t
avg(d) FROM t
avg(n) FROM t WHERE false
avg(DISTINCT n) FROM t
avg(make_dt_interval(id)) FROM t
mean(id) FROM t
try_avg(n) FROM t
min(s) FROM t
min(b) FROM t
min(map(1, 2)) FROM t
max(d) FROM t
max(struct(n, s)) FROM t
max(struct(id, s)).s FROM t
max(array(n, id)) FROM t
max(n) FROM t WHERE false
min_by(s, d) FROM t
max_by(s, n) FROM t
max_by(n, id) FROM t
max_by(struct(id, s), struct(n, id)) FROM t
max_by(s, n) FROM t WHERE n IS NULL
first(n) FROM t
first(n, true) FROM t
first_value(n) IGNORE NULLS FROM t
first(n IGNORE NULLS) FROM t
last(n) FROM t
last(n, true) FROM t
last_value(s) FROM t WHERE false
any_value(s) FROM t WHERE id = 2
bool_and(b) FROM t
every(id > 0) FROM t
bool_or(b) FROM t
any(b) FROM t WHERE id = 3
some(n > 9) FROM t
bool_or(n) FROM t
collect_list(n) FROM t
collect_list(n) FROM t WHERE false
array_agg(struct(id, s)) FROM t
sort_array(collect_list(DISTINCT s)) FROM t
sort_array(collect_set(s)) FROM t
collect_set(map(1, 2)) FROM t
listagg(s) FROM t
listagg(s, ', ') FROM t WHERE false
string_agg(id, '-') FROM t
mode(n) FROM t
mode(s) FROM t WHERE false
median(id) FROM t
median(d) FROM t
percentile(id, 0.3) FROM t
percentile(id, 2) FROM t
stddev(n) FROM t
stddev_samp(id) FROM t WHERE id = 1
std(d) FROM t
stddev_pop(n) FROM t
variance(n) FROM t
var_samp(d) FROM t
var_pop(id) FROM t WHERE id = 1
upper(DISTINCT s) FROM t
