inputs:
  thickness: {field: thickness, title: Plate thickness, symbol: t, unit: mm, above: 0}
