-- The limits and factors that apply to one part.
-- $model text: the part, as the catalog spells it
SELECT quantity, class, condition, range_from, range_to, lower, upper, unit, spec.suspect_fields
FROM parts
LEFT JOIN (
    SELECT vendor, model, size FROM guide_blocks
    UNION ALL SELECT vendor, model, size FROM roller_sliders
) AS sized USING (vendor, model)
JOIN series_specs AS spec
    ON spec.vendor = parts.vendor
    AND spec.series IN (parts.series, parts.family)
    AND (spec.size IS NULL OR spec.size = sized.size)
WHERE model ILIKE $model
ORDER BY ALL
