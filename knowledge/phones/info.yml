attributes:
  price: {label: 价格, type: number, unit: 元}
