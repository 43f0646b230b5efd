-- The rails that a slider runs in, and what it carries in each.
-- $model text = any: the slider
SELECT model, rail_model, c0_radial_n, c0_axial_n, mx_nm, my_nm, suspect_fields
FROM slider_rails
WHERE model ILIKE coalesce($model, '%')
ORDER BY model, rail_model
