columns:
  - { name: reference, dtype: float64, label: Shaker frequency, unit: Hz }
  - { name: identified, dtype: float64, label: Identified frequency, unit: Hz }
