example: countries
lanes:
  - from: type1
    name: Target
without: ['code', 'changes']
