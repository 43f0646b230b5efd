"""Checking a parts list, from the sheets as read to the sheets to write.

1. `layout` finds the header and the part column of each sheet.
2. `checking` names the part on each line, and finds its best replacement.
3. `results` holds the verdicts.
4. `sheets` puts them beside the user's own cells.

`pipelines.files` reads and writes the files themselves.
"""
