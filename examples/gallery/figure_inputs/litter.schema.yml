columns:
  - { name: time, label: Time, unit: months }
  - { name: remaining, label: Mass remaining, unit: percent }
  - { name: theory, label: Expected mass, unit: percent }
