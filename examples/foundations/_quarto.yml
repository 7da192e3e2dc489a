project:
  type: default
  render: [manuscript.qmd]
