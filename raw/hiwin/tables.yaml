# Written by `motioncat extract`.
format: 1
document: "hiwin-hg-eg.csv"
sha256: 0c35fd5807f698a105534383773b2a829b09f41360e98ccbb7579c1c7988c182
tables:
  t001: {rows: 92, columns: 20, line: 1}
