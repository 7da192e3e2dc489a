columns:
  - { name: ratio, label: Ratio of fledglings, unit: dimensionless }
  - { name: low, label: Lower 95% CI }
  - { name: high, label: Upper 95% CI }
  - { name: weight, label: Weight, unit: percent, nullable: true }
