-- Every maker's accuracy classes for one guide size, loosest first.
-- $size number = 25: nominal size
SELECT
    vendor,
    class,
    round(1000 * (height_upper_mm - height_lower_mm)) AS height_band_um,
    round(1000 * height_pair_mm) AS height_pair_um,
    suspect_fields
FROM accuracy_classes
WHERE size = $size
ORDER BY height_band_um DESC, vendor
