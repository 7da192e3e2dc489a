# Synthetic data, made up for this starter.
primary_key: [plant]
columns:
  - { name: plant, dtype: int64 }
  - { name: treatment, dtype: category, label: Treatment, levels: { control: Control, fed: Fed } }
  - { name: light_h, dtype: float64, label: Daily light, unit: h, range: [0, 24] }
  - { name: height_cm, dtype: float64, label: Height, unit: cm }
