# Written by `motioncat extract`.
format: 1
document: "catalog.csv"
sha256: c2a15862dc07bce138d3276cee2d33372f21e19a16c1b5d63dec329907dc1acf
tables:
  t001: {rows: 4, columns: 18, line: 1}
