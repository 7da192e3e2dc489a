columns:
  - name: species
    dtype: category
    label: Species
    allowed: [Adelie, Chinstrap, Gentoo]
    levels: { Adelie: Adélie }
  - name: sex
    dtype: category
    label: Sex
    allowed: [female, male]
    nullable: true
  - name: bill_length_mm
    dtype: float64
    label: Bill length
    unit: mm
    range: [25, 70]
    nullable: true
  - name: flipper_length_mm
    dtype: int64
    label: Flipper length
    unit: mm
    range: [160, 240]
    nullable: true
  - name: body_mass_g
    dtype: int64
    label: Body mass
    unit: g
    range: [2500, 6500]
    nullable: true
