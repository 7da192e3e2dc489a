columns:
  - { name: temperature, label: Air temperature, unit: °C }
