columns:
  - { name: emissions, label: Emissions, unit: t/ha/yr }
