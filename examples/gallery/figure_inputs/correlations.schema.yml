columns:
  - { name: correlation, label: Correlation, unit: dimensionless }
