columns:
  - { name: pairs, label: Number of breeding pairs, unit: dimensionless }
