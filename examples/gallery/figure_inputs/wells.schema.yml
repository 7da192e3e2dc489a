columns:
  - { name: water, label: Water table, unit: cm }
  - { name: low, label: Lowest reading, unit: cm }
  - { name: high, label: Highest reading, unit: cm }
