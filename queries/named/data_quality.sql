-- How many of each maker's parts have a suspect value.
-- $vendor text = any: maker
SELECT
    vendor,
    count(*) AS parts,
    count(suspect_fields) AS suspect,
    round(100 * count(suspect_fields) / count(*), 1) AS suspect_percent
FROM parts
WHERE vendor ILIKE coalesce($vendor, '%')
GROUP BY vendor
ORDER BY vendor
