-- Each maker's strongest block of one size.
-- $size number = 25: nominal size
SELECT vendor, model, length_mm, round(c50_n) AS c50_n, round(c0_n) AS c0_n, suspect_fields
FROM guide_blocks
WHERE size = $size
QUALIFY row_number() OVER (PARTITION BY vendor ORDER BY c50_n DESC NULLS LAST, model) = 1
ORDER BY c50_n DESC
