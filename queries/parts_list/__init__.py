"""Checking a parts list, from the sheets as read to an order. `checking` runs these steps:

1. `cells` fills in merged cells and ditto marks.
2. `layout` finds the tables of a sheet, and what their columns hold.
3. `reading` names the parts of each row, with their lengths and counts.
4. `supply` groups the parts that are replaced together, and finds who can supply each group.
5. `ordering` chooses the makers, sums the order, and lists what needs a decision.

`results` holds the answer, and `sheets` lays it out beside the user's own cells. The files
themselves are read by `pipelines.extract.lists` and written by `pipelines.files`.
"""
