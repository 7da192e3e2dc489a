columns:
  - { name: nitrate, label: Nitrate, unit: mg/L }
