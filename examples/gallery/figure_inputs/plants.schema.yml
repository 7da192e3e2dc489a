columns:
  - { name: cover, label: Ground cover, unit: percent }
