-- One such query per kind of part, with its ratings and envelope filled in from calc/.
SELECT
    $kind AS kind,
    old.vendor AS original_vendor,
    old.model AS original,
    new.vendor AS candidate_vendor,
    new.model AS candidate,
    $dynamic_ratio AS dynamic_ratio,
    $static_ratio AS static_ratio
FROM $relation AS old
JOIN (SELECT *, $keys_offered AS key_offered FROM $relation) AS new
    ON new.key_offered = old.mounting_key
WHERE (old.vendor <> new.vendor OR old.model <> new.model) $and_no_larger
