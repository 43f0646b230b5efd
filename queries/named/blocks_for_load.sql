-- Ball guide blocks with at least a given dynamic rating, smallest first.
-- $min_c50_n number = 20000: least dynamic rating at 50 km, in N
-- $max_height_mm number = any: greatest height
SELECT vendor, model, height_mm, round(c50_n) AS c50_n, round(c0_n) AS c0_n, suspect_fields
FROM guide_blocks
WHERE c50_n >= $min_c50_n AND height_mm <= coalesce($max_height_mm, height_mm)
ORDER BY height_mm, size, c50_n, vendor, model
