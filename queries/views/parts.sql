-- The rows of every part relation are filled in from the register in schemas/.
SELECT vendor, series, model, family, kind, catalog, edition, suspect_fields
FROM ($rows_of_every_kind) AS part
JOIN (SELECT catalog, edition FROM catalogs) AS source USING (catalog)
