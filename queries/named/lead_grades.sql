-- Lead accuracy of every grade at one thread length.
-- $length_mm number = 1000: thread length
SELECT
    vendor,
    grade,
    coalesce(mean_deviation_um, round(deviation_300_um * $length_mm / 300)) AS deviation_um,
    variation_um,
    suspect_fields
FROM lead_accuracy
WHERE up_to_mm IS NULL OR ($length_mm > over_mm AND $length_mm <= up_to_mm)
ORDER BY deviation_um, grade, vendor
