-- Revenue by month, with refunds taken off.
SELECT
  date_trunc('month', o.placed_at) AS month,
  count(DISTINCT o.customer_id) AS buyers,
  sum(o.total) - coalesce(sum(r.amount), 0) AS revenue
FROM orders o
LEFT JOIN (
  SELECT order_id, sum(amount) AS amount
  FROM refunds
  WHERE state = 'settled'
  GROUP BY order_id
) r ON r.order_id = o.id
WHERE o.placed_at >= '2023-01-01'
  AND o.status NOT IN ('draft', 'cancelled')
GROUP BY date_trunc('month', o.placed_at)
ORDER BY month;

-- Members who have a book overdue and have had no reminder this week.
SELECT m.id, m.surname || ', ' || m.given_name AS member, m.email
FROM members m
WHERE EXISTS (
    SELECT 1
    FROM loans l
    WHERE l.member_id = m.id
      AND l.returned_on IS NULL
      AND l.due_on < today()
  )
  AND NOT EXISTS (
    SELECT 1
    FROM reminders r
    WHERE r.member_id = m.id AND r.sent_on > today() - 7
  )
ORDER BY m.surname, m.given_name
LIMIT 200;

/* The delay of each flight, in the bands
   that the monthly report uses. */
SELECT
  f.carrier,
  f.number,
  CASE
    WHEN f.cancelled THEN 'cancelled'
    WHEN f.delay_minutes <= 15 THEN 'on time'
    WHEN f.delay_minutes BETWEEN 16 AND 60 THEN 'late'
    ELSE 'very late'
  END AS band,
  origin.city AS leaves,
  destination.city AS arrives
FROM flights f
  JOIN airports origin ON origin.code = f.origin
  JOIN airports destination ON destination.code = f.destination
WHERE f.day = '2024-03-31'
ORDER BY
  CASE f.carrier
    WHEN 'KL' THEN 0
    WHEN 'AF' THEN 1
    ELSE 2
  END,
  f.delay_minutes DESC;

select d.name, e.full_name, e.salary
from employees e
inner join departments d on d.id = e.department_id
where e.salary > (
    select avg(salary) * 1.2  -- a fifth above the department's mean
    from employees peers
    where peers.department_id = e.department_id
)
and e.left_on is null
order by d.name asc, e.salary desc;

-- Stock that will run out before the next delivery.
SELECT p.sku,
       p.title,
       s.on_hand - s.reserved AS free,
       round(sales.units / 28.0, 1) AS per_day
  FROM warehouse.products AS p
  JOIN warehouse.stock AS s USING (sku)
  JOIN (SELECT sku, sum(quantity) AS units
          FROM shop.order_lines
         WHERE shipped_on > today() - 28
         GROUP BY sku) AS sales USING (sku)
 WHERE (s.on_hand - s.reserved) * 28 < sales.units * p.lead_days
   AND p.discontinued = FALSE
 ORDER BY free
 LIMIT 50 OFFSET 100;

SELECT DISTINCT t.id, t.subject, u."display name"
FROM tickets t
LEFT OUTER JOIN users u ON u.id = t.assignee_id
WHERE t.queue IN (
    'billing',
    'accounts',
    'customer''s data'
  )
  AND (
    t.priority >= 3
    OR t.subject LIKE '%urgent%'
    OR (
      t.reopened > 1
      AND t.assignee_id IS NULL
    )
  )
ORDER BY t.id DESC;

-- How many visitors reach each step of the checkout.
SELECT
    steps.source,
    count(*) AS visits,
    sum(steps.saw_cart) AS carts,
    round(
        100.0 * sum(steps.paid) / nullif(sum(steps.saw_cart), 0),
        2
    ) AS conversion
FROM (
    SELECT
        v.id,
        lower(coalesce(v.utm_source, 'direct')) AS source,
        max(CASE WHEN e.path = '/cart' THEN 1 ELSE 0 END) AS saw_cart,
        max(
            CASE
                WHEN e.path LIKE '/thanks/%' THEN 1
                ELSE 0
            END
        ) AS paid
    FROM visits v
    JOIN events e ON e.visit_id = v.id
    WHERE NOT v.is_robot
    GROUP BY v.id, v.utm_source
) AS steps
GROUP BY steps.source
HAVING count(*) >= 100
ORDER BY conversion DESC;

-- Sensors whose last reading is out of range.
select s.*, r.value, r.taken_at
from sensors s, readings r, limits l
where r.sensor_id = s.id
  and l.kind = s.kind
  and r.taken_at = (select max(taken_at) from readings where sensor_id = s.id)
  and r.value not between l.low - 1e-3 and l.high + 1e-3
order by abs(r.value - (l.low + l.high) / 2) desc
limit 25;

SELECT
  c.code,
  c.title,
  (
    SELECT count(*)
    FROM enrolments e
    WHERE e.course_id = c.id AND e.withdrawn_on IS NULL
  ) AS students,
  c.seats
FROM courses c
WHERE c.term = '2024-autumn'
  AND c.id NOT IN (
    SELECT course_id
    FROM timetable
    WHERE room_id IN (
      SELECT id
      FROM rooms
      WHERE building = 'North' AND NOT accessible
    )
  )
ORDER BY students DESC, c.code;

-- Entries that the ledger and the bank disagree about.
SELECT coalesce(l.reference, b.reference) AS reference
     , l.cents / 100.0 AS booked
     , b.cents / 100.0 AS banked
     , CASE
         WHEN l.reference IS NULL THEN 'not booked'
         WHEN b.reference IS NULL THEN 'not banked'
         ELSE 'differs by ' || abs(l.cents - b.cents)
       END
       AS problem
FROM ledger l
FULL OUTER JOIN bank_lines b
  ON b.reference = l.reference
 AND b.account = l.account
WHERE l.cents IS NULL OR b.cents IS NULL OR l.cents <> b.cents;

-- The league table: three points for a win, one for a draw.
SELECT
  t.name AS team,
  count(*) AS played,
  sum(
    CASE
      WHEN g.scored > g.conceded THEN 3
      WHEN g.scored = g.conceded THEN 1
      ELSE 0
    END
  ) AS points,
  sum(g.scored - g.conceded) AS difference
FROM teams t
NATURAL JOIN results g
WHERE g.season = 2023
GROUP BY t.name
ORDER BY points DESC, difference DESC, team;

select w.name as ward, d.day, count(a.id) as beds_taken
from wards w
cross join calendar d
left join admissions a on (
    a.ward_id = w.id
    and a.admitted_on <= d.day
    and (a.discharged_on is null or a.discharged_on > d.day)
)
where d.day between '2024-01-01' and '2024-01-31'
group by w.name, w.beds, d.day
having count(a.id) > w.beds * .9 /* nearly full */
order by d.day, ward;

-- Addresses that were used for more than one account.
SELECT lower(trim(email)) AS address, count(*) AS accounts, min(created_at) AS first_seen
FROM accounts
WHERE email IS NOT NULL
  AND email NOT LIKE '%@example.org'
GROUP BY lower(trim(email))
HAVING count(*) > 1;

SELECT
	b.id,
	concat(
		p.owner,
		'/',
		p.name,
		'#',
		b.number
	) AS build,
	b.seconds / 60 AS minutes,
	b.seconds % 60 AS seconds
FROM (
	builds b
	JOIN projects p ON p.id = b.project_id
)
WHERE b.outcome != 'passed'
	AND b.branch = p.default_branch
	AND b.id > (
		-- only since the last green build
		SELECT coalesce(max(id), -1)
		FROM builds
		WHERE project_id = p.id AND outcome = 'passed'
	)
ORDER BY b.id;

-- Recipes that need nothing but what is in the pantry.
SELECT r.title, r.minutes, avg(v.stars) AS rating
FROM recipes r
JOIN reviews v ON v.recipe_id = r.id
WHERE NOT EXISTS (
  SELECT *
  FROM ingredients i
  WHERE i.recipe_id = r.id
    AND i.optional = FALSE
    AND i.food NOT IN (SELECT food FROM pantry WHERE grams >= i.grams)
)
GROUP BY r.title, r.minutes
HAVING avg(v.stars) >= 3.5
  AND count(v.id) > 4
ORDER BY r.minutes ASC
LIMIT 12;

SELECT cohort, plan, round(avg(months), 1) AS lifetime
FROM (
  SELECT year(started_on) AS cohort, plan, months_between(ended_on, started_on) AS months
  FROM (
    SELECT s.started_on, coalesce(s.ended_on, today()) AS ended_on, p.name AS plan
    FROM subscriptions s
    RIGHT JOIN plans p ON p.id = s.plan_id
    WHERE s.trial = FALSE
  ) paid
  WHERE started_on IS NOT NULL
) spans
GROUP BY cohort, plan
ORDER BY cohort DESC, plan;

-- The fare of each trip, with the night surcharge.
SELECT
  t.id,
  z.base_fare + t.kilometres * z.rate * (
    1 + CASE
      WHEN hour(t.started_at) NOT BETWEEN 6 AND 22 THEN 0.25
      ELSE 0
    END
  )
  AS fare,
  greatest(t.waited_seconds - 120, 0) / 60 AS "minutes charged"
FROM trips t
JOIN zones z ON z.id = t.zone_id
WHERE t.driver_id IN (17, 23, 42)
  AND t.paid_at IS NULL;

select a.name as artist, al.title, count(*) tracks, sum(t.millis) / 60000 length
from artists a
  join albums al on al.artist_id = a.id
  join tracks t on t.album_id = al.id
where t.genre_id in (
  select id from genres
  where name like 'Jazz%' or name = 'Blues'
)
group by a.name, al.title
having sum(t.millis) > 45 * 60000
order by length desc
limit 20;

-- Meters whose use has doubled since last winter.
SELECT m.serial, m.postcode, recent.kwh, earlier.kwh AS last_year
FROM meters m
JOIN (
    SELECT meter_id, sum(kwh) kwh
    FROM usage
    WHERE day BETWEEN '2023-12-01' AND '2024-02-29'
    GROUP BY meter_id
)
    AS recent ON recent.meter_id = m.id
JOIN winter_totals earlier
    ON earlier.meter_id = m.id AND earlier.winter = 2022
WHERE recent.kwh > 2 * earlier.kwh
ORDER BY recent.kwh / earlier.kwh DESC;
