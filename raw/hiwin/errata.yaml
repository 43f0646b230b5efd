format: 1
errata: []
