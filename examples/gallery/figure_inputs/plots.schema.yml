columns:
  - { name: water, label: Water table, unit: cm }
  - { name: biomass, label: Biomass, unit: g/m² }
  - { name: predicted, label: Predicted biomass, unit: g/m² }
  - { name: methane, label: Methane flux, unit: mg/m²/d }
  - { name: area, label: Plot area, unit: ha }
