columns:
  - { name: strike, dtype: int64, label: Strike }
  - { name: frequency, dtype: float64, label: Identified frequency, unit: Hz }
