-- Blocks and nuts that no other maker has a drop-in for.
-- $vendor text = any: maker
SELECT vendor, model, kind, suspect_fields
FROM parts
WHERE kind IN ('guide_block', 'ball_nut')
    AND vendor ILIKE coalesce($vendor, '%')
    AND NOT EXISTS (
        FROM drop_in_pairs
        WHERE original_vendor = vendor AND original = model AND candidate_vendor <> vendor
    )
ORDER BY vendor, model
