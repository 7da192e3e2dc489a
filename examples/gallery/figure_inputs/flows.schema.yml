columns:
  - { name: volume, label: Yearly flow, unit: ML }
