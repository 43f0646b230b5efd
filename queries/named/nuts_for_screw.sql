-- Ball nuts of one diameter, strongest first.
-- $diameter_mm number = 16: screw diameter
-- $lead_mm number = any: lead
SELECT vendor, model, lead_mm, mounting, round(ca_n) AS ca_n, suspect_fields
FROM ball_nuts
WHERE diameter_mm = $diameter_mm AND lead_mm = coalesce($lead_mm, lead_mm)
ORDER BY lead_mm, ca_n DESC NULLS LAST, model
