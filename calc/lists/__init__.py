"""From a parts list to an order that holds only what is certain. `checking` runs these steps:

1. `cells` gives each cell as its writer meant it, and `tables` finds the tables of a sheet.
2. `columns` says what each column holds, and `counts` which one counts the parts. `sections`
   then goes through a table, with each row's cells as `row_cells` sorts them, and with what
   `titles` say of them.
3. `rows` reads each row: its tokens form `clauses`, those give what is `said`, and one of the
   `patterns` turns that into an `entry` for each part. `relevance` tells a part from a thing
   that is only named after one, and `shapes` holds a name against the row's other words.
   `things` relates the names of a row that has several, and `companions` finds an unnamed part
   beside them.
4. `assemblies` and `repeats` doubt what a table's levels or another table may count again.
5. `answers` applies what the user has settled.
6. `unlisted` weighs sums and running text. `machine` and `screw_lines` join the entries that
   belong together, and `checks` holds them against each other. `mates` finds what an open line
   may belong with.

What is then free of doubt goes to `calc.ordering`. `questions` gathers the rest, `results` holds
the answer, and `sheets` lays it out beside the user's own cells.
"""
