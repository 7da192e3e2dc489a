columns:
  - { name: energy, label: Energy flow, unit: kJ/m²/yr }
