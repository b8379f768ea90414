-- The rows that every query of this folder reads.
CREATE TEMP VIEW trees AS SELECT * FROM VALUES
  (1, 'ash', 10, 12), (2, 'elm', 10, 30), (3, 'fir', 20, 30), (4, 'oak', 20, NULL), (5, 'yew', NULL, 7),
  (6, 'ash', 40, 18) AS v(id, kind, park, height);
CREATE TEMP VIEW parks AS SELECT * FROM VALUES
  (10, 'Quay', 'Lund'), (20, 'Mill', 'Lund'), (30, 'Fort', 'Oulu'), (NULL, 'Lost', NULL) AS v(park, name, city);
CREATE TEMP VIEW events AS SELECT * FROM VALUES
  (1, 1, 'I', 5, DATE '2024-03-01'), (1, 2, 'U', NULL, DATE '2024-03-02'), (1, 4, 'U', 8, DATE '2024-03-05'),
  (2, 1, 'I', 3, DATE '2024-03-01'), (2, 3, 'D', NULL, DATE '2024-03-03'), (3, 5, 'I', 3, DATE '2024-03-09')
  AS v(id, seq, op, qty, day);
CREATE TEMP VIEW orders AS SELECT * FROM VALUES
  (1, named_struct('city', 'Lund', 'zip', 22), array('a', 'b'), map('x', 1, 'y', 2), '{"n":1,"who":{"name":"Ada"}}'),
  (2, named_struct('city', 'Oulu', 'zip', NULL), array(), map('x', 3), '{"n":2,"list":[1,2]}'),
  (3, NULL, NULL, NULL, NULL) AS v(id, place, tags, counts, body);
