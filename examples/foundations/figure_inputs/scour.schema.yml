columns:
  - { name: sand, dtype: category, label: Sand, allowed: [Dense, Loose] }
  - { name: pile, dtype: category, label: Pile }
  - { name: depth, dtype: float64, label: Scour depth, unit: diameters, range: [0, 2] }
  - { name: drop, dtype: float64, label: Frequency drop, unit: '%', range: [-2, 30] }
  - { name: theory, dtype: float64, label: Drop in beam theory, unit: '%' }
  - { name: prior, dtype: float64, label: Drop by the earlier rule, unit: '%' }
