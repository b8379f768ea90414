-- Operators, conditions and NULL.
1 + 2 * 3 - 4 / 8
(1 + 2) * 3 % 4
7 DIV 2
-7 DIV 2
-7 % 3
7 % -3
7.5 % 2
7.5 DIV 2
1 / 0
1.0 / 0
1D / 0
1 % 0
1 DIV 0
NULL / 0
2147483647 + 1
-2147483648 - 1
9223372036854775807 * 2
127Y + 1Y
32767S * 2S
-(-2147483648)
-9223372036854775808 DIV -1
1 / 3
1.0 / 3
1.00 / 3.0
2.50 * 2
2.50 * 1.005
0.1 + 0.25
CAST(1 AS DECIMAL(38, 18)) * CAST(3 AS DECIMAL(38, 18))
CAST(1 AS DECIMAL(38, 18)) / CAST(3 AS DECIMAL(38, 18))
CAST(1 AS DECIMAL(38, 0)) + 0.5
99999999999999999999999999999999999999 + 1
1e308 * 10
- - 3
-(1.5)
+(2)
+'2'
-'2'
-INTERVAL 1 DAY
negative(3)
positive(-3)
6 & 3
6 | 3L
6 ^ 3
~6
~6Y
1 | 2 & 4
1.5 & 1
1 << 4
-16 >> 2
'a' || 'b' || 1
'a' || NULL
1 + 2 || 3
array(1) || array(2.5)
1 = 1.0
1 == 2
1 != 2
1 <> NULL
'10' > 9
'10' > '9'
'a' < 'B'
'a' = 'a '
'é' > 'z'
'1.5' = 1
2 <= 2
2 >= 3
false < true
NULL = NULL
NULL <=> NULL
1 <=> NULL
double('NaN') = double('NaN')
double('NaN') > double('Infinity')
0.0D = -0.0D
0.1F = 0.1D
9007199254740993 = 9007199254740992D
struct(1, 'b') > struct(1, 'a')
struct(1, NULL) = struct(1, NULL)
(1, 2) < (1, 3)
named_struct('a', 1) = named_struct('b', 1)
struct(1, 2) = struct(1L, 2.0)
array(1, 2) < array(1, 2, 0)
array(1, NULL) < array(1, 0)
DATE '2024-03-01' = '2024-03-01'
DATE '2024-03-01' < TIMESTAMP '2024-03-01 00:00:01'
true AND NULL
false AND NULL
true OR NULL
false OR NULL
NOT NULL
NOT true
NOT 1
! false
NOT 1 = 2 AND false OR true
1 AND true
1 AND 2
'true' AND true
1 IN (1, 2)
3 IN (1, NULL)
3 NOT IN (1, NULL)
1 NOT IN (1, NULL)
NULL IN (1)
'1' IN (1, 2)
1 IN (1.0, 2.5)
1 IN (DATE '2024-03-01')
(1, 'a') IN ((1, 'a'), (2, 'b'))
2 BETWEEN 1 AND 3
2 NOT BETWEEN 3 AND 1
2 BETWEEN NULL AND 1
'b' BETWEEN 'a' AND 'c'
NULL IS NULL
1 IS NOT NULL
isnull(1)
isnotnull(NULL)
NULL IS TRUE
NULL IS NOT FALSE
NULL IS UNKNOWN
1 = 1 IS TRUE
1 IS DISTINCT FROM NULL
NULL IS NOT DISTINCT FROM NULL
CASE WHEN false THEN 1 WHEN NULL THEN 2 END
CASE WHEN true THEN 1 ELSE 2.5 END
CASE 2 WHEN 1 THEN 'a' WHEN 2 THEN 'b' ELSE 'c' END
CASE NULL WHEN NULL THEN 1 ELSE 2 END
CASE WHEN true THEN 1 ELSE 1 / 0 END
CASE WHEN 1 THEN 1 END
CASE WHEN true THEN 1 ELSE array(1) END
CASE WHEN false THEN 1 ELSE 'x' END
if(NULL, 1, 2)
if(true, 1, 2L)
if(1, 1, 2)
if('true', 1, 2)
coalesce(NULL, NULL)
coalesce(NULL, 2, 1 / 0)
coalesce()
nvl(NULL, 'a')
ifnull(1, 2.5)
nvl2(NULL, 1, 2)
nvl2('a', 1, 2)
nullif(1, 1)
nullif(1, 2.0)
nullif('', '')
nullif(1, NULL)
nullifzero(0)
nullifzero(0.5)
zeroifnull(NULL)
zeroifnull(CAST(NULL AS DECIMAL(4, 2)))
equal_null(NULL, NULL)
equal_null(1, 2)
greatest(1, NULL, 2.5)
greatest(NULL, NULL)
greatest(1)
greatest(1, '2')
least('b', 'a')
least(DATE '2024-03-01', TIMESTAMP '2024-02-01 10:00:00')
least(struct(1, 2), struct(1, 1))
raise_error('stop')
if(true, 1, raise_error('stop'))
assert_true(1 < 2)
assert_true(1 > 2)
assert_true(NULL, 'stop')
'abc' LIKE 'a%'
'abc' LIKE 'A%'
'abc' LIKE '_b_'
'abc' NOT LIKE '%b'
'a.c' LIKE 'a.c'
'a%c' LIKE 'a\\%c'
'a_c' LIKE 'a!_c' ESCAPE '!'
'abc' LIKE 'a\\bc'
'abc' LIKE 'abc\\'
'abab' LIKE '%ab'
'' LIKE '%'
'a\nb' LIKE 'a_b'
123 LIKE '1%'
NULL LIKE 'a'
'abc' LIKE ANY ('x%', 'a%')
'abc' LIKE ALL ('%c', 'b%')
'abc' NOT LIKE ALL ('x%', 'y%')
like('abc', 'a%')
'ABC' ILIKE 'a%'
'abc' RLIKE '^a.c$'
'abc' RLIKE 'B'
'abc' REGEXP '(?i)B'
'a1' NOT RLIKE '\\d'
'a' RLIKE '('
regexp('abc', 'b')
regexp_like('abc', '\\p{Upper}')
iff(true, 1, 2)
1 + 1 << 2 & 12
(8 >> 1) + size(CAST(NULL AS ARRAY<ARRAY<BIGINT>>))
'abc' NOT LIKE ANY ('a%', 'y%')
'ABC' ILIKE SOME ('x%', NULL, 'a%')
struct(1, 2) = struct(1L, 2D)
struct(1.5) < struct(10.25)
struct('1') = struct(1)
array(1) = array(1.0)
array(1) = array(1L)
struct(1.5) IN (struct(10.25))
1.5D & 1
1.5D DIV 1
DATE '2024-03-01' + NULL
DATE '2024-03-01' + '1'
INTERVAL 1 DAY + NULL
INTERVAL 1 DAY DIV INTERVAL 5 HOURS
