-- A drop-in table from one maker's parts to another's.
-- $vendor text = any: maker of the originals
-- $to text = any: maker of the replacements
SELECT original, candidate_vendor, candidate, dynamic_ratio, static_ratio
FROM drop_in_pairs
WHERE original_vendor ILIKE coalesce($vendor, '%') AND candidate_vendor ILIKE coalesce($to, '%')
ORDER BY original_vendor, original, dynamic_ratio DESC NULLS LAST, candidate
