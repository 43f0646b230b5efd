-- Tightening torques for one size of rail bolt.
-- $bolt text = M6: bolt size
SELECT vendor, series, size, material, head, round(torque_nm, 2) AS torque_nm, suspect_fields
FROM bolt_torques
WHERE bolt ILIKE $bolt
ORDER BY vendor, series, size, torque_nm DESC
