columns:
  - { name: fields, label: Number of fields, unit: dimensionless }
