columns:
  - { name: extent, label: Extent, unit: ha }
