-- The best customers outside the test accounts.
SELECT c.name, count(*) AS orders, sum(o.total * (1 - o.discount)) spent
FROM customers c
  left outer join orders o ON o.customer_id = c.id AND o.status <> 'cancelled'
WHERE c.email NOT LIKE '%@example.com' AND c.country IN ('NL', 'BE')
GROUP BY c.name
HAVING count(*) BETWEEN 2 AND 100
ORDER BY spent DESC
LIMIT 10;
