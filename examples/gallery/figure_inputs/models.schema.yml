columns:
  - { name: error, label: Typical error, unit: g/m² }
  - { name: explained, label: Variance explained, unit: dimensionless }
