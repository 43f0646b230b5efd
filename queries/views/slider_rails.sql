SELECT
    slider.vendor,
    slider.model,
    rail.model AS rail_model,
    slider.c100_n,
    slider.c0_radial_n,
    slider.c0_axial_n * rail.axial_factor AS c0_axial_n,
    slider.mx_nm * rail.mx_factor AS mx_nm,
    slider.my_nm * rail.my_factor AS my_nm,
    slider.mzd_nm,
    slider.mzs_nm,
    slider.suspect_fields
FROM roller_sliders AS slider
JOIN rails AS rail USING (vendor, raceway, size)
