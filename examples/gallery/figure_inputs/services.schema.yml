columns:
  - { name: score, label: Score, unit: points }
