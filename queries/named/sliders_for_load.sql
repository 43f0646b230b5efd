-- Roller sliders that carry given static loads, smallest first.
-- $radial_n number = 3000: least static radial rating, in N
-- $axial_n number = 0: least static axial rating, in N
SELECT vendor, model, guidance, c0_radial_n, c0_axial_n, suspect_fields
FROM roller_sliders
WHERE c0_radial_n >= $radial_n AND c0_axial_n >= $axial_n
ORDER BY size, length_mm, model
