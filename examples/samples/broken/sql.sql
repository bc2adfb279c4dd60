SELECT c.name, o.total
FROM customers c
  JOIN orders o ON o.customer_id =
WHERE o.total > 100;
