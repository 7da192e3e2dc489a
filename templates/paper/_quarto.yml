project:
  render: [manuscript.qmd]
